package org.eluate.analysis.tlc;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;

/** A scan of a plate with Gaussian spots of known integrated density, under uneven light and seeded noise. */
public final class SimulatedPlate {
    static final int WIDTH = 480;
    static final int HEIGHT = 360;
    static final double ORIGIN = 40;
    static final double FRONT = 330;
    /** The concentrations of the example's lanes, in mg/L: five standards, then a sample twice. */
    static final double[] EXAMPLE = {2.8, 5.7, 8.4, 11.2, 14.1, 10.8, 11.0};

    private static final double ACROSS = 9;
    private static final double ALONG = 7;

    private final double[][] density = new double[HEIGHT][WIDTH];

    public static void main(String[] arguments) throws IOException {
        ImageIO.write(
                example().image(BufferedImage.TYPE_BYTE_GRAY, false),
                "png",
                Path.of(arguments[0]).toFile());
    }

    static SimulatedPlate example() {
        SimulatedPlate plate = new SimulatedPlate();
        for (int lane = 0; lane < EXAMPLE.length; lane++) {
            plate.spot(60 * (lane + 1), 0.45, 15 * EXAMPLE[lane]).spot(60 * (lane + 1), 0.75, lane < 5 ? 0 : 60);
        }
        return plate;
    }

    SimulatedPlate spot(double x, double rf, double integratedDensity) {
        double y = ORIGIN + rf * (FRONT - ORIGIN);
        for (int row = 0; row < HEIGHT; row++) {
            for (int column = 0; column < WIDTH; column++) {
                double distance = Math.pow((column + 0.5 - x) / ACROSS, 2) + Math.pow((row + 0.5 - y) / ALONG, 2);
                density[row][column] += integratedDensity / (2 * Math.PI * ACROSS * ALONG) * Math.exp(-distance / 2);
            }
        }
        return this;
    }

    BufferedImage image(int type, boolean fluorescent) {
        Random random = new Random(3);
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, type);
        int[] pixel = new int[image.getRaster().getNumBands()];
        int white = (1 << image.getColorModel().getComponentSize(0)) - 1;
        for (int row = 0; row < HEIGHT; row++) {
            for (int column = 0; column < WIDTH; column++) {
                double lamp = 0.9 - 0.05 * row / HEIGHT - 0.03 * column / WIDTH;
                double light = fluorescent ? 0.1 + density[row][column] : lamp * Math.pow(10, -density[row][column]);
                Arrays.fill(pixel, (int) Math.round(white
                        * Math.max(0, Math.min(1, light + 0.004 * random.nextGaussian()))));
                image.getRaster().setPixel(column, HEIGHT - 1 - row, pixel);
            }
        }
        return image;
    }
}
