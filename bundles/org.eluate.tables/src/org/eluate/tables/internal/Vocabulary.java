package org.eluate.tables.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eluate.tables.parsing.Header;

/** What laboratories call their columns, in English and Portuguese. Every word is {@link Header#fold folded}. */
final class Vocabulary {
    /** Each line gives the names of a field, then the headers that may stand for it, the likeliest first. */
    private static final String SYNONYMS = """
            concentration: conc concentracao concentracion konzentration nominalconcentration standardconcentration             concentracaonominal nominal amount quantidade teor x c level nivel
            response: resposta area peakarea areadopico signal sinal absorbance absorbancia absorvancia abs             intensity intensidade height peakheight altura alturadopico y
            value: valor result resultado measured measuredvalue measurement medida medicao valormedido estimate             estimativa
            group: grupo series serie day dia run corrida ensaio batch lote analyst analista operator operador             date data condition condicao
            file: filename datafile path arquivo ficheiro nomedoarquivo nomedoficheiro
            role: type sampletype kind tipo tipodeamostra funcao papel
            analyte compound component: analyte compound component substance compoundname analito composto             componente substancia
            sample: samplename sampleid amostra nomedaamostra
            name: nome quantity input symbol variable grandeza simbolo variavel
            unit: units unidade unidades
            rt retentiontime: rt retentiontime rettime rtime tr tempoderetencao tempoderetencion time tempo
            time: tempo zeit
            date: data datetime day dia datahora
            mass samplemass: mass samplemass weight sampleweight massa massadaamostra peso tomada tomadadeensaio
            volume finalvolume: volume finalvolume vol volumefinal
            dilution dilutionfactor: dilution dilutionfactor dil df diluicao fatordediluicao factordediluicao
            channel: canal
            u: standarduncertainty uncertainty stduncertainty incerteza incertezapadrao
            dof: degreesoffreedom df nu grausdeliberdade gl
            distribution: dist distribuicao
            carbonnumber: carbon carbons carbonno nc cn numerodecarbonos numerodecarbono carbonos carbono
            boilingpoint: bp pontodeebulicao pe
            temperature: temp temperatura
            percent: percentoff percentagem porcentagem percentual
            area: peakarea areadopico
            height: peakheight altura alturadopico
            absorbance: abs absorbancia absorvancia
            level: nivel
            matrix: matriz
            replicate: rep replica replicata replicado repeticao
            recovery: recuperacao
            analyst: analista operator operador
            reference: referencia referencevalue valordereferencia
            """;

    /** Words that number the repeats of a measurement. */
    static final Set<String> REPLICATE = Set.of(
            "replicate",
            "rep",
            "repl",
            "r",
            "run",
            "injection",
            "inj",
            "trial",
            "reading",
            "measurement",
            "result",
            "value",
            "replica",
            "replicata",
            "replicado",
            "repeticao",
            "injecao",
            "injeccao",
            "ensaio",
            "leitura",
            "medida",
            "medicao",
            "resultado",
            "valor",
            "corrida",
            "no",
            "n");

    /** Headers of columns that only count the rows. */
    static final Set<String> COUNTER = Set.of(
            "",
            "replicate",
            "rep",
            "replica",
            "replicata",
            "repeticao",
            "no",
            "nr",
            "n",
            "id",
            "index",
            "row",
            "level",
            "nivel",
            "run",
            "injection",
            "filling");

    /** Labels of rows and columns that are calculated from the data. */
    static final Set<String> SUMMARY = Set.of(
            "total",
            "totals",
            "grandtotal",
            "sum",
            "mean",
            "average",
            "avg",
            "sd",
            "stdev",
            "stddev",
            "standarddeviation",
            "rsd",
            "percentrsd",
            "rsdpercent",
            "cv",
            "cvpercent",
            "soma",
            "media",
            "desviopadrao",
            "dp",
            "dpr");

    private Vocabulary() {}

    static List<String> synonymsOf(String name) {
        List<String> synonyms = new ArrayList<>();
        for (String line : SYNONYMS.split("\n")) {
            int colon = line.indexOf(':');
            if (List.of(line.substring(0, colon).split(" ")).contains(name)) {
                synonyms.addAll(List.of(line.substring(colon + 2).split(" ")));
            }
        }
        return synonyms;
    }
}
