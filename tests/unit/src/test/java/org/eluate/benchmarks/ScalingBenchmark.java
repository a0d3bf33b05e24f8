package org.eluate.benchmarks;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.file.PathUtils;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Whole jobs on a usual input and on ten times as much, which may cost twelve times the time and memory. The counters
 * give the CPU time, which a busy machine distorts little, and the memory that is allocated.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 1)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
public class ScalingBenchmark {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** What one job cost, over all threads. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Cost {
        public double cpuMillis;
        public double allocatedMegabytes;
    }

    @Param
    public Workload work = Workload.PEAKS;

    @Param({"1", "10"})
    public int times;

    private Path folder = Path.of("");
    private Runnable job = () -> {};

    @Setup
    public void simulate() throws IOException {
        folder = Files.createTempDirectory("scaling");
        job = work.prepare(new SimulatedInputs(folder), times);
    }

    @TearDown
    public void delete() throws IOException {
        PathUtils.deleteDirectory(folder);
    }

    @Benchmark
    public void run(Cost cost) {
        long nanos = cpuNanos();
        long bytes = allocatedBytes();
        job.run();
        cost.cpuMillis = (cpuNanos() - nanos) / 1e6;
        cost.allocatedMegabytes = (allocatedBytes() - bytes) / 1e6;
    }

    private static long cpuNanos() {
        return Arrays.stream(THREADS.getThreadCpuTime(THREADS.getAllThreadIds()))
                .sum();
    }

    private static long allocatedBytes() {
        return Arrays.stream(THREADS.getThreadAllocatedBytes(THREADS.getAllThreadIds()))
                .sum();
    }
}
