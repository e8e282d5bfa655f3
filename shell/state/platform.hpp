#pragma once

#include <string>
#include <string_view>

namespace lowline {

// All that the shell asks of the browser. Answers come back through App.
class Platform {
 public:
  virtual ~Platform() = default;

  // In seconds.
  virtual double now() const = 0;
  // Asks for a frame, however idle the page is by then.
  virtual void wake_in(double seconds) = 0;

  virtual void choose_file() = 0;
  virtual void read_list(std::string_view bytes) = 0;

  // For another run than the last, stop seeking first.
  virtual void seek_generation(std::string_view document, int generation) = 0;
  virtual void stop_seeking() = 0;
  virtual void start_search(std::string_view document, double seconds) = 0;
  virtual void stop_search() = 0;
  virtual void start_experiment(std::string_view experiment) = 0;
  virtual void stop_experiment() = 0;

  virtual void share(const std::string& fragment) = 0;
  virtual void export_as(std::string_view document, const std::string& format, const std::string& file_name) = 0;
  virtual void download(std::string_view content, const std::string& file_name) = 0;
};

}  // namespace lowline
