# Times the generated classes beside the JSON library alone, as ../../language.ts describes.
# frozen_string_literal: true

name, data = ARGV
require "./#{name}"

lines = File.readlines(data, chomp: true).cycle.first(1000)
trees = lines.map { |line| JSON.parse(line) }
records = trees.map { |tree| Generated::Root.from_json_data(tree) }
sides = {
  "decode generated" => -> { lines.each { |line| Generated::Root.from_json_data(JSON.parse(line)) } },
  "decode baseline" => -> { lines.each { |line| JSON.parse(line) } },
  "encode generated" => -> { records.each { |record| JSON.generate(record.to_json_data) } },
  "encode baseline" => -> { trees.each { |tree| JSON.generate(tree) } }
}

5.times do
  sides.each do |label, work|
    GC.start
    start = Process.clock_gettime(Process::CLOCK_PROCESS_CPUTIME_ID, :microsecond)
    work.call
    puts "#{label} #{Process.clock_gettime(Process::CLOCK_PROCESS_CPUTIME_ID, :microsecond) - start}"
  end
end
