#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/formats/document.hpp"
#include "core/formats/lists/list_options.hpp"
#include "shell/state/storage/record.hpp"

namespace lowline {

// Where a text is kept: in local storage, which all tabs share, or in the session storage of this tab.
enum class Shelf : std::uint8_t { browser, tab };

// All that the shell asks of the browser. Answers come back through App.
class Platform {
 public:
  virtual ~Platform() = default;

  // Gives the time in seconds.
  virtual double now() const = 0;
  // Asks for a frame, however idle the page is by then.
  virtual void wake_in(double seconds) = 0;

  virtual void choose_file() = 0;
  virtual void read_list(std::string_view bytes, const ListOptions& options) = 0;

  // Gives the milliseconds since 1970.
  virtual std::int64_t date() const = 0;
  // As the user's language writes it.
  virtual std::string date_text(std::int64_t date, bool with_time) const = 0;
  // Sixteen letters and digits that no tab has had. Later ones sort after earlier ones.
  virtual std::string new_id() = 0;

  // The database, which Store has the use of. It answers each call, in the order of the calls.
  virtual void read_records(int request, const std::string& prefix, bool with_bodies) = 0;
  // In one transaction, so a failure writes none of them.
  virtual void write_records(const std::vector<RecordWrite>& writes) = 0;
  // Asks the browser never to clear the database by itself.
  virtual void ask_to_keep_storage() = 0;
  // Short texts that are stored at once. An empty text removes the name. Returns whether the browser took it.
  virtual bool keep_text(Shelf shelf, const std::string& name, const std::string& text) = 0;
  virtual std::string kept_text(Shelf shelf, const std::string& name) = 0;
  // The names are sorted.
  virtual std::vector<std::string> kept_names(Shelf shelf, const std::string& prefix) = 0;

  // For another run than the last, stop seeking first.
  virtual void seek_generation(const Document& document, int generation) = 0;
  virtual void stop_seeking() = 0;
  virtual void start_search(const Document& document, double seconds) = 0;
  virtual void stop_search() = 0;
  virtual void start_experiment(std::string_view experiment) = 0;
  virtual void stop_experiment() = 0;

  virtual void share(const std::string& fragment) = 0;
  // Puts the fragment behind the # of the address, in this entry of the history or in a new one. The browser hands the
  // entry's name back when the user returns to it.
  virtual void show_address(const std::string& fragment, const std::string& entry, bool is_new_entry) = 0;
  // That of the browser's language. With a comma, its spreadsheets expect semicolons between cells.
  virtual DecimalMark decimal_mark() const = 0;
  // Without a file name, it is printed. An SVG whose name ends in ".png" is turned into that.
  virtual void export_as(const Document& document, const std::string& format, const std::string& file_name) = 0;
  // Shows the document in that format, in the page's place for a preview.
  virtual void preview(const Document& document, const std::string& format) = 0;
  // Prints an HTML page.
  virtual void print(std::string_view page) = 0;
  virtual void download(std::string_view content, const std::string& file_name) = 0;
};

}  // namespace lowline
