package qf;

import java.util.List;

/**
 * A fibre of two nodes or more, with its regulators.
 *
 * @param fibre the number of the fibre
 * @param kind its published kind
 * @param branchingRatio the papers' n: the spectral radius of the loops that feed the fibre
 * @param members the ids of its members, in name order
 * @param regulators the ids of the other nodes with an arc to one; the papers' l is their number
 * @param inputs what a member receives, such as "itself (repression), crp (activation)"
 * @param pieces for a repair, how many pieces its inputs in the original graph split it into
 * @param cause the index of the nearest block whose edits broke it, which may be itself; or -1
 * @param edits the edits of the arcs into it, as indices into {@link Result#edits}
 */
public record Block(int fibre, BlockKind kind, double branchingRatio, List<Integer> members,
    List<Integer> regulators, String inputs, int pieces, int cause, List<Integer> edits) {
  /** Whether the block of a repair was broken in the original graph. */
  public boolean isBroken() {
    return pieces > 1;
  }
}
