package qf;

import java.util.List;

/** Whether a graph has more symmetry than chance, or than mere communities, would give it. */
public final class Significance implements AutoCloseable {
  /** The most random graphs or groups that any test draws. */
  public static final int MAX_SAMPLES = Native.QF_MAX_SAMPLES;

  final Handle handle;

  private Significance(Handle handle) {
    this.handle = handle;
  }

  /** Searches the graph, and so many random graphs for each figure. */
  public static Significance test(Graph graph, int samples, Options options) {
    return new Significance(Call.make(
        options, (with, out) -> Native.qf_test_significance(graph.handle, samples, with, out)));
  }

  /** The conclusion. */
  public Verdict verdict() {
    return Verdict.of(Out.int32(handle, Native::qf_significance_verdict));
  }

  /** The z-score of the weaker test. A high one speaks for symmetry. */
  public double z() {
    return Out.real(handle, Native::qf_significance_z);
  }

  /** The empirical p-value of the weaker test. */
  public double p() {
    return Out.real(handle, Native::qf_significance_p);
  }

  /** The nats that the classes save, against graphs of the same degrees. High is significant. */
  public Contrast gain() {
    return figure(Native.QF_FIGURE_GAIN);
  }

  /** The edits, against those that as many classes need in such graphs. Low is significant. */
  public Contrast edits() {
    return figure(Native.QF_FIGURE_EDITS);
  }

  /** How much classmates' inputs differ. Low is significant; NaN unless the gain is. */
  public Contrast scatter() {
    return figure(Native.QF_FIGURE_SCATTER);
  }

  /** The classes that were tested, as a new object. */
  public Partition classes() {
    return new Partition(Out.handle(handle, Native::qf_significance_classes));
  }

  /** Warnings. */
  public List<String> notices() {
    return Out.texts(handle, Native::qf_significance_notices);
  }

  @Override
  public void close() {
    handle.close();
  }

  private Contrast figure(int index) {
    int count = Native.QF_FIGURE_COUNT;
    double[] observed = new double[count];
    double[] means = new double[count];
    double[] deviations = new double[count];
    double[] zs = new double[count];
    double[] ps = new double[count];
    Native.qf_significance_figures(handle, observed, means, deviations, zs, ps, count);
    return new Contrast(observed[index], means[index], deviations[index], zs[index], ps[index]);
  }
}
