package org.eluate.project;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.eluate.acquisition.Conditions;
import org.eluate.core.Extension;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.settings.Setting;
import org.eluate.runtime.Engine;
import org.eluate.runtime.Signature;

/** What a method or a job may say, a line for each word. A method leaves out its defaults, so they count too. */
final class Vocabulary {
    private final SortedSet<String> lines = new TreeSet<>();

    private Vocabulary() {}

    static SortedSet<String> of(Engine engine) {
        Vocabulary all = new Vocabulary();
        all.add("", Conditions.all(engine.extensions()));
        for (Extension<Analysis> analysis : engine.extensions().all(Analysis.class)) {
            Signature signature = engine.signature(analysis.id());
            signature.inputs().forEach(input -> all.lines.add(analysis.id() + " input " + input.key()));
            all.add("", signature.settings());
            signature.editActions().forEach(action -> {
                all.lines.add(analysis.id() + " edit " + action.name());
                all.add(action.name() + " ", action.arguments());
            });
        }
        return all.lines;
    }

    private void add(String owner, List<Setting<?>> settings) {
        for (Setting<?> setting : settings) {
            String name = owner + setting.key();
            lines.add(name + ": " + setting.kind() + " in '" + setting.unit() + "', by default " + setting.defaults());
            setting.choices().forEach(word -> lines.add(name + " may be " + word));
            add(name + " ", setting.fields());
        }
    }
}
