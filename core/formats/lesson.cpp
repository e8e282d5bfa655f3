#include "core/formats/lesson.hpp"

#include "core/genetic/instance.hpp"
#include "core/model/input_error.hpp"
#include "core/model/unplaced.hpp"
#include "core/support/utf8.hpp"

namespace lowline {
namespace {

void check_words(const std::string& words, const std::string& name) {
  if (!is_utf8(words)) throw InputError(name + " is not UTF-8");
  if (words.size() > max_text_bytes) throw InputError(name + " is longer than " + count_text(max_text_bytes, "byte"));
}

void check_slide(const Slide& slide) {
  check_words(slide.text, "its text");
  check_words(slide.question, "its question");
  check_words(slide.answer, "its answer");
  if (slide.choices.size() > max_choices) throw InputError("it has more than " + count_text(max_choices, "choice"));
  for (const std::string& choice : slide.choices) check_words(choice, "a choice");
  const Document& document = slide.document;
  if (slide.rank < 0 || slide.rank >= document.settings.population || slide.moment < 0)
    throw InputError("its individual is out of range");
  if (slide.scene == Scene::your_turn) check_puzzle(document.job);
  const bool shows_run = slide.scene != Scene::pack && slide.scene != Scene::compare;
  if (shows_run && !suits_genetic_methods(document.job)) throw InputError("the genetic methods cannot pack its job");
}

}  // namespace

View view_of(const Slide& slide) {
  static_assert(static_cast<int>(RunView::family) == static_cast<int>(Scene::family), "the first scenes are of a run");
  if (slide.document.view) return *slide.document.view;
  if (slide.scene == Scene::pack) return first_view_of(slide.document.job);
  if (slide.scene == Scene::your_turn) return {.mode = Mode::puzzle};
  View view{.mode = slide.scene == Scene::compare ? Mode::compare : Mode::evolve,
            .generation = slide.document.generation.value_or(0),
            .rank = slide.rank,
            .moment = slide.moment};
  if (slide.scene < Scene::pack) view.run_view = static_cast<RunView>(slide.scene);
  if (slide.methods != 0) view.comparison.variants = slide.methods;
  return view;
}

void check_lesson(const Lesson& lesson) {
  check_words(lesson.title, "the title");
  if (lesson.slides.size() > max_slides) throw InputError("a lesson has at most " + count_text(max_slides, "slide"));
  for (std::size_t index = 0; index < lesson.slides.size(); ++index) {
    try {
      check_slide(lesson.slides[index]);
    } catch (const InputError& error) {
      throw InputError("slide " + std::to_string(index + 1) + ": " + error.what());
    }
  }
}

void check_puzzle(const Job& job) {
  if (!suits_genetic_methods(job) || job.materials().size() > 1)
    throw InputError("a puzzle is of one material, on a strip without guillotine cuts");
  if (job.piece_count() < 1 || job.piece_count() > max_puzzle_pieces) {
    throw InputError("a puzzle has from 1 to " + count_text(max_puzzle_pieces, "piece") + ", and this job has " +
                     std::to_string(job.piece_count()) + ": shorten the list, or take a smaller example");
  }
  for (int part = 0; part < std::ssize(job->parts); ++part) {
    if (job->parts[part].pieces() > 0 && !can_be_placed(job, part))
      throw InputError("row " + std::to_string(part + 1) + " does not fit the strip, so the puzzle has no answer");
  }
}

}  // namespace lowline
