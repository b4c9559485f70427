#include "capi/trials.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <fstream>

#include "absl/strings/match.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "base/random.h"
#include "support/shared_data.h"

namespace qf::testing {
namespace {

std::map<std::string, std::vector<Parameter>> ReadDeclarations() {
  std::map<std::string, std::vector<Parameter>> declared;
  const auto last_word = [](const std::string& text) { return text.substr(text.rfind(' ') + 1); };
  for (const auto& header : std::filesystem::directory_iterator(ProjectPath("include/qf"))) {
    std::ifstream file(header.path());
    for (std::string line, rest; std::getline(file, line);) {
      if (!absl::StartsWith(line, "QF_API")) continue;
      while (line.back() != ';' && std::getline(file, rest)) line += rest;
      const std::vector<std::string> parts = absl::StrSplit(line, absl::ByAnyChar("(,)"));
      std::vector<Parameter>& parameters = declared[last_word(parts.front())];
      for (size_t i = 1; i + 1 < parts.size() && parts[i] != "void"; ++i) {
        parameters.push_back({parts[i], last_word(parts[i])});
      }
    }
  }
  return declared;
}

bool HasParameter(const Function& function, const char* type) {
  return std::ranges::any_of(Declarations().at(function.name),
                             [&](const Parameter& parameter) { return parameter.Is(type); });
}

bool Succeeds(const Function& function, Session& session, const Choices& choices) {
  return function.call(session, choices).status == QF_OK;
}

// `good`, and then the calls that differ from it in one enumeration.
std::vector<Choices> Variants(const Function& function, const Scene& scene, const Choices& good) {
  std::vector<Choices> variants = {good};
  const std::vector<Parameter>& parameters = Declarations().at(function.name);
  const ScratchFolder folder;
  Session session(scene);
  for (size_t i = 0; i < parameters.size(); ++i) {
    const Parameter& one = parameters[i];
    if (!one.Is("qf_format ") && !one.Is("qf_report_form ") && !one.Is("qf_result_part ")) continue;
    for (size_t earlier = variants.size(); earlier-- > 0;) {
      Choices choices = variants[earlier];
      for (choices[i] = 0; choices[i] < kSmallNumbers; ++choices[i]) {
        if (choices[i] != good[i] && Succeeds(function, session, choices)) {
          variants.push_back(choices);
        }
      }
    }
  }
  return variants;
}

}  // namespace

const std::map<std::string, std::vector<Parameter>>& Declarations() {
  static const auto declared = ReadDeclarations();
  return declared;
}

// Favours small numbers, which ask for least work.
std::optional<Choices> FindGoodCall(const Function& function, const Scene& scene) {
  Random random(1);
  const ScratchFolder folder;
  Session session(scene);
  const std::vector<Parameter>& parameters = Declarations().at(function.name);
  for (int attempt = 0; attempt < 100'000; ++attempt) {
    Choices choices{};
    for (size_t i = 0; i < parameters.size(); ++i) {
      if (parameters[i].name == "samples") {
        choices[i] = 2;
        continue;
      }
      int bound = attempt % 2 == 0 ? std::min(2 + attempt / 4, 8) : kChoiceCount;
      do {
        choices[i] = random.Below(std::min(bound++, kChoiceCount));
      } while (function.flaws(session, choices)[i] != Flaw::kNone);
    }
    if (Succeeds(function, session, choices)) return choices;
  }
  return std::nullopt;
}

bool Trial::Takes(const char* type) const { return HasParameter(function, type); }

Session Trial::Open(int threads) const {
  Session session(scene);
  session.keeps_answers = true;
  Check(qf_options_set_threads(session.handle<qf_options>(0).get(), threads));
  function.flaws(session, choices);
  return session;
}

void ForEachTrial(const std::function<void(const Trial&)>& visit) {
  for (const Scene& scene : EveryScene()) {
    for (const Function& function : EveryFunction()) {
      const bool heeds_scene =
          HasParameter(function, "const qf_options*") || HasParameter(function, "qf_texts**");
      if (&scene != &EveryScene().front() && !heeds_scene) continue;
      SCOPED_TRACE(function.name + " in the scene " + scene.name);
      const std::optional<Choices> good = FindGoodCall(function, scene);
      if (!good) FAIL() << "it never succeeds: " << qf_last_error();
      for (const Choices& choices : Variants(function, scene, *good)) {
        SCOPED_TRACE(absl::StrJoin(choices, " "));
        const ScratchFolder folder;
        visit({function, scene, choices, folder});
        if (::testing::Test::HasFailure()) return;
      }
    }
  }
}

}  // namespace qf::testing
