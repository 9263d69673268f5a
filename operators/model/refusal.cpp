#include <brepbench/operators/model/refusal.hpp>

namespace brepbench {
namespace {

struct CauseText {
  std::string_view name;
  std::string_view phrase;
};

// In the order of the enumerators.
constexpr auto cause_texts = std::to_array<CauseText>({
    {"unsupported", "the structure does not offer this operator"},
    {"outside-domain", "the result would lie outside the structure's domain"},
    {"dead-element", "no such element exists"},
    {"wrong-kind", "the element is not the ring, wire or lone vertex that it is used as"},
    {"repeated-element", "an element occurs twice"},
    {"different-loops", "the elements are in different loops"},
    {"different-faces", "the elements are in different faces"},
    {"different-vertices", "the elements are at different vertices"},
    {"same-loop", "the elements are in the same loop"},
    {"same-face", "the elements are in the same face"},
    {"same-vertex", "both ends are at the same vertex"},
    {"not-a-hole", "the loop is not a hole of the face"},
    {"not-an-outer-loop", "the blade is not in its face's outer loop"},
    {"face-has-holes", "the face has holes"},
    {"not-two-blades", "the edge does not have exactly two blades"},
    {"same-direction", "the edge's two blades run the same way"},
    {"not-an-end", "the vertex is not an end of the edge"},
    {"not-on-edge", "the wedge is not one of the edge's"},
    {"vertex-in-use", "other edges or rings use the vertex"},
    {"not-a-chain", "the vertex does not simply join two edges"},
    {"link-not-a-circle", "the link of the vertex is not one circle"},
    {"not-a-cycle", "the edges do not form a closed cycle"},
    {"lone-vertex", "a lone vertex cannot take part"},
    {"no-disks", "no disk is given to move"},
    {"needless-argument", "an argument is given that has no meaning here"},
    {"not-a-triangle", "the face is not a triangle with three different vertices"},
    {"changes-topology", "this would pinch the mesh, or make two edges or triangles coincide"},
    {"unequal-loops", "the loops do not have equally many edges"},
    {"bad-value", "a count or a position is out of range"},
    {"different-regions", "the elements lie in different regions"},
    {"same-region", "both sides lie in the same region"},
    {"different-shells", "the elements lie in different shells"},
    {"same-shell", "the elements lie in the same shell"},
    {"not-enclosed", "the component does not enclose the region that would die"},
    {"region-not-empty", "the enclosed region is not empty"},
    {"not-a-void", "the element names no other void of the region that splits"},
    {"different-corners", "the wedges open into different corners"},
    {"separates", "this would separate the shell"},
    {"does-not-separate", "this would not separate the shell"},
    {"bounds-faces", "the cycle is a sum of face boundaries, so the result fits in no space"},
    {"not-closed-manifold", "the component is not a closed manifold"},
    {"wrong-disks", "a listed disk is not another disk of the corner that splits"},
    {"wrong-pieces", "the listed link pieces are not those that move"},
    {"wrong-patches", "the listed patches are not those of the new region"},
});
static_assert(cause_texts.size() == static_cast<std::size_t>(Cause::wrong_patches) + 1);

}  // namespace

std::string_view to_string(Cause cause) {
  return cause_texts.at(static_cast<std::size_t>(cause)).name;
}

std::string to_string(const Refusal& refusal) {
  std::string text{cause_texts.at(static_cast<std::size_t>(refusal.cause)).phrase};
  if (!refusal.first) return text;
  text.append(" (").append(to_string(refusal.first));
  if (refusal.second) text.append(", ").append(to_string(refusal.second));
  return text.append(")");
}

RefusedError::RefusedError(const Refusal& refusal)
    : std::logic_error("refused: " + to_string(refusal)) {}

void throw_refused(const Refusal& refusal) { throw RefusedError(refusal); }

}  // namespace brepbench
