#ifndef QF_CAPI_SESSION_H_
#define QF_CAPI_SESSION_H_

#include <array>
#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <tuple>

#include "capi/handles.h"
#include "capi/scenes.h"

namespace qf::testing {

// A new folder that is the working directory for as long as this lives.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  // The name and the bytes of each file in it, at any depth.
  std::string Contents() const;
  void Empty() const;

 private:
  std::filesystem::path previous_ = std::filesystem::current_path();
  std::filesystem::path path_;
};

// The handles that calls draw on. Of each type, the first comes from the scene, the second from a
// graph with other names, and the last two are the latest that calls gave. A copy shares them.
class Session {
 public:
  static constexpr size_t kSlots = 4;

  // Also writes graph.tsv, classes.tsv and places.tsv, so it needs a ScratchFolder.
  explicit Session(const Scene& scene = EveryScene().front());

  // The first two are made when they are first asked for.
  template <typename Handle>
  std::shared_ptr<Handle>& handle(size_t slot) {
    auto& [handles, made] = std::get<Shelf<Handle>>(shelves_);
    if (slot < made.size() && !made[slot]) {
      made[slot] = true;
      Owned<Handle> fresh;
      Stock(slot == 0 ? Stage(*scene_) : Stage(EveryScene()[1], 'r'), fresh);
      handles[slot] = std::move(fresh);
    }
    return handles[slot];
  }

  // Told just before each call enters the library, and just after it is back.
  std::function<void(bool entering)> watch = [](bool) {};
  // Whether calls fill in Outcome::answer.
  bool keeps_answers = false;

 private:
  template <typename Handle>
  struct Shelf {
    std::array<std::shared_ptr<Handle>, kSlots> handles;
    std::array<bool, 2> made{};
  };

  static void Stock(Stage&& stage, Owned<qf_activity>& handle);
  static void Stock(Stage&& stage, Owned<qf_arc_list>& handle);
  static void Stock(Stage&& stage, Owned<qf_blocks>& handle);
  static void Stock(Stage&& stage, Owned<qf_cancel>& handle);
  static void Stock(Stage&& stage, Owned<qf_distances>& handle);
  static void Stock(Stage&& stage, Owned<qf_frontier>& handle);
  static void Stock(Stage&& stage, Owned<qf_graph>& handle);
  static void Stock(Stage&& stage, Owned<qf_morphism>& handle);
  static void Stock(Stage&& stage, Owned<qf_options>& handle);
  static void Stock(Stage&& stage, Owned<qf_partition>& handle);
  static void Stock(Stage&& stage, Owned<qf_predictions>& handle);
  static void Stock(Stage&& stage, Owned<qf_read_options>& handle);
  static void Stock(Stage&& stage, Owned<qf_repairs>& handle);
  static void Stock(Stage&& stage, Owned<qf_report_options>& handle);
  static void Stock(Stage&& stage, Owned<qf_result>& handle);
  static void Stock(Stage&& stage, Owned<qf_significance>& handle);
  static void Stock(Stage&& stage, Owned<qf_specimens>& handle);
  static void Stock(Stage&& stage, Owned<qf_synchrony>& handle);
  static void Stock(Stage&& stage, Owned<qf_texts>& handle);

  const Scene* scene_;
  std::tuple<Shelf<qf_activity>, Shelf<qf_arc_list>, Shelf<qf_blocks>, Shelf<qf_cancel>,
             Shelf<qf_distances>, Shelf<qf_frontier>, Shelf<qf_graph>, Shelf<qf_morphism>,
             Shelf<qf_options>, Shelf<qf_partition>, Shelf<qf_predictions>, Shelf<qf_read_options>,
             Shelf<qf_repairs>, Shelf<qf_report_options>, Shelf<qf_result>, Shelf<qf_significance>,
             Shelf<qf_specimens>, Shelf<qf_synchrony>, Shelf<qf_texts>>
      shelves_;
};

}  // namespace qf::testing

#endif  // QF_CAPI_SESSION_H_
