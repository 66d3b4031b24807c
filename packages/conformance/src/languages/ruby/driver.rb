# Answers requests as toolchain.ts describes, and holds every class to its signature.
# frozen_string_literal: true

require_relative "signatures"

folder = ARGV.fetch(0)
Dir[File.join(folder, "*.rb")].each { |file| require file }
signatures = quietly { Signatures.new(folder) }
Units.constants.each { |unit| signatures.check_module(Units.const_get(unit)) }

$stdin.each_line do |line|
  id, type_name, text = line.split("\t", 3)
  unit = Units.const_get(id.upcase)
  data = quietly { JSON.parse(text, max_nesting: false) }
  begin
    value = unit.const_get(type_name, false).from_json_data(data)
    signatures.check_value(value)
    puts "ok\t#{JSON.generate(value.to_json_data, max_nesting: false)}"
  rescue unit::DecodeError => error
    puts "error\t#{JSON.generate(error.path)}\t#{error.message.tr("\n", " ")}"
  end
end
