// simdjson DATA: parses each line to simdjson's DOM, on one thread, and prints how many there were.
// Reading into one small buffer is quicker than `load_many`, which first loads the whole file.
#include <cstdio>
#include <cstring>
#include <simdjson.h>
#include <vector>

int main(int, char **arguments) {
  FILE *file = std::fopen(arguments[1], "rb");
  if (!file) return 2;
  const size_t capacity = 1 << 20;
  std::vector<char> buffer(capacity + simdjson::SIMDJSON_PADDING);
  simdjson::dom::parser parser;
  size_t count = 0, kept = 0;
  while (size_t length = std::fread(buffer.data() + kept, 1, capacity - kept, file)) {
    char *line = buffer.data(), *end = line + kept + length;
    while (char *feed = static_cast<char *>(std::memchr(line, '\n', end - line))) {
      if (parser.parse(line, feed - line, false).error()) return 1;
      count++;
      line = feed + 1;
    }
    kept = end - line;
    std::memmove(buffer.data(), line, kept);
  }
  std::printf("%zu\n", count);
}
