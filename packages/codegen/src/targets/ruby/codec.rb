# The body of the private module that generated types read and write with. Core
# constants are qualified, since a schema may declare a String of its own.

# part: ErrorPath
# Where in the data a DecodeError was found.
module ErrorPath
  def path = @path || []
  def pointer = path.map { |key| "/#{key.to_s.scrub.gsub("~", "~0").gsub("/", "~1")}" }.join
  def to_s = @problem ? "#{path.empty? ? "(root)" : pointer}: #{@problem}" : super

  # Each enclosing value adds its key as the error passes, so valid data pays nothing.
  def within(*keys)
    @problem ||= message
    (@path ||= []).unshift(*keys)
    self
  end
end

# part: Value
# Compares instances by their JSON, and shows and matches them by their attributes.
module Value
  def ==(other) = other.instance_of?(self.class) && to_json_data == other.to_json_data
  def eql?(other) = other.instance_of?(self.class) && to_json_data.eql?(other.to_json_data)
  def hash = [self.class, to_json_data].hash
  def to_json(*options) = to_json_data.to_json(*options)
  def deconstruct_keys(_keys) = to_h
  def inspect = ::PP.singleline_pp(self, +"")
  def pretty_print_cycle(printer) = printer.text("#<#{self.class} ...>")

  def pretty_print(printer)
    printer.group(1, "#<#{self.class}", ">") do
      printer.seplist(to_h.to_a, -> { printer.text(",") }) do |name, held|
        printer.breakable
        printer.text("#{name}=")
        case held
        when ::DateTime then printer.text(held.to_s)
        when ::String then printer.text(held.inspect)
        else printer.pp(held)
        end
      end
    end
  end
end

# part: Wrapper
# For a class that stands for its one `value`.
module Wrapper
  include Value

  def to_h = { value: value }
  def deconstruct = [value]
  def to_s = value.to_s
end

# part: ABSENT
# The default of a keyword for which nil means null.
ABSENT = ::Object.new.freeze

# part: TIMESTAMP
TIMESTAMP = /
  \A \d{4}-\d\d-\d\d
  T (?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60) (?:\.\d+)?
  (?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d) \z
/x

# part: module_function
module_function

# part: write
def write(value)
  case value
  when nil, true, false then value
  when Value then value.to_json_data
  when ::String, ::Numeric then value
  when ::Array then value.map { |item| write(item) }
  when ::Hash then value.transform_values { |item| write(item) }
  when ::DateTime then write_time(value.julian? ? value.gregorian : value, value.sec_fraction)
  when ::Time then write_time(value, value.subsec)
  else value.respond_to?(:to_json_data) ? value.to_json_data : value
  end
end

def write_time(time, fraction)
  text = time.strftime(fraction.zero? ? "%FT%T%:z" : "%FT%T.%9N%:z")
  text.sub!(/\.?0+(?=[+-]\d\d:\d\d\z)/, "") unless fraction.zero?
  text.delete_suffix!("+00:00") ? text << "Z" : text
end

# part: required
def required(object, key)
  value = object[key]
  reject("a value", "no such key") if value.nil? && !object.key?(key)
  yield value
rescue DecodeError => error
  raise error.within(key)
end

# part: required_string
# Most keys hold a string, so this spares them two calls.
def required_string(object, key)
  value = object[key]
  value.is_a?(::String) ? value : required(object, key) { as_string(value) }
end

# part: optional
def optional(object, key)
  yield object[key] if object.key?(key)
rescue DecodeError => error
  raise error.within(key)
end

# part: with_default
def with_default(object, key, json)
  yield object.fetch(key) { ::JSON.parse(json, max_nesting: false) }
rescue DecodeError => error
  raise error.within(key)
end

# part: allow_only
def allow_only(object, keys)
  object.except(*keys).each_key { |key| reject("a declared key", "an unknown one", key) }
end

# part: expect_tag
def expect_tag(object, key, tag)
  required(object, key) { |found| mismatch(found, tag.inspect) } unless object[key] == tag
end

# part: as_boolean
def as_boolean(value) = true == value || false == value ? value : mismatch(value, "true or false")

# part: as_string
def as_string(value) = value.is_a?(::String) ? value : mismatch(value, "a string")

# part: as_float
def as_float(value)
  number = value.to_f if value.is_a?(::Numeric)
  number&.finite? ? number : mismatch(value, "a number")
end

# part: as_integer
def as_integer(value, min, max)
  return value if value.is_a?(::Integer) && value >= min && value <= max
  return value.to_i if value.is_a?(::Numeric) && (min..max).cover?(value) && value == value.to_i

  mismatch(value, "an integer from #{min} to #{max}")
end

# part: as_quoted_integer
def as_quoted_integer(value, min, max)
  digits = value.is_a?(::String) && value.b.match?(/\A(0|-?[1-9]\d{0,19})\z/)
  return value.to_i if digits && value.to_i.between?(min, max)

  mismatch(value, "a string with an integer from #{min} to #{max}")
end

# part: as_timestamp
# RFC 3339 is Gregorian before 1582 too, and has second 60 only at 23:59 UTC.
def as_timestamp(value)
  is_laid_out = value.is_a?(::String) && value.ascii_only? && TIMESTAMP.match?(value)
  time = read_time(value) if is_laid_out
  return time if time && (value[17] != "6" || time.new_offset(0).strftime("%R") == "23:59")

  mismatch(value, "an RFC 3339 timestamp")
end

def read_time(text)
  seconds = [text[17, 2].to_i, 59].min
  seconds += "0#{text[/\.\d{1,9}/]}".to_r if text[19] == "."
  ::DateTime.new(
    text.to_i, text[5, 2].to_i, text[8, 2].to_i, text[11, 2].to_i, text[14, 2].to_i, seconds,
    text.end_with?("Z") ? 0 : text[-6, 6], ::Date::GREGORIAN
  )
rescue ::Date::Error
  nil
end

# part: as_array
def as_array(value)
  mismatch(value, "an array") unless value.is_a?(::Array)
  items = []
  begin
    items << yield(value[items.size]) while items.size < value.size
  rescue DecodeError => error
    raise error.within(items.size)
  end
  items
end

# part: as_hash
def as_hash(value)
  entries = {}
  as_object(value).each do |key, item|
    entries[key] = yield item
  rescue DecodeError => error
    raise error.within(key)
  end
  entries
end

# part: as_object
def as_object(value) = value.is_a?(::Hash) ? value : mismatch(value, "an object")

# part: as_custom
# Reads a type that the schema's metadata names.
def as_custom(value, type)
  return if value.nil?
  return as_array(value) { |item| as_custom(item, type.first) } if type.is_a?(::Array)
  return as_hash(value) { |item| as_custom(item, type.values.first) } if type.is_a?(::Hash)
  return as_timestamp(value) if type == ::DateTime

  type.respond_to?(:from_json_data) ? type.from_json_data(value) : value
end

# part: epoch_ms
# A leap second counts as the last millisecond of its minute.
def epoch_ms(text, time)
  text[17, 2] == "60" ? time.strftime("%s").to_i * 1000 + 999 : time.strftime("%Q").to_i
end

# part: utf16_length
def utf16_length(text) = text.ascii_only? ? text.size : utf16_units(text).size

# part: search
# A schema's patterns match UTF-16 units. Surrogates are moved to where UTF-8 can hold them.
def search(pattern, text)
  return pattern.match?(text) if text.ascii_only?

  units = utf16_units(text).map { |unit| unit.between?(0xD800, 0xDFFF) ? unit + 0x10000 : unit }
  pattern.match?(units.pack("U*"))
end

# part: utf16_units
def utf16_units(text)
  text.unpack("U*").flat_map do |point|
    point > 0xFFFF ? [0xD7C0 + (point >> 10), 0xDC00 + (point & 0x3FF)] : point
  end
rescue ::ArgumentError
  utf16_units(text.dup.force_encoding("UTF-8").scrub)
end

# part: all_differ
def all_differ(items) = items.uniq { |item| canonical(item) }.size == items.size

# JSON does not tell 1.0 from 1, as `eql?` does.
def canonical(value)
  case value
  when ::Array then value.map { |item| canonical(item) }
  when ::Hash then value.transform_values { |item| canonical(item) }
  when ::Float then (value % 1).zero? ? value.to_i : value
  else value
  end
end

# part: only_branch
def only_branch(branches)
  given = branches.compact
  return given.first if given.size == 1

  raise ::ArgumentError, "expected one of the keywords #{branches.keys}, found #{given.size}"
end

# part: best_fit
MISTAKE = 1e12

# Of these indexes into MATCH_RULES, the first under which the value loses least.
def best_fit(value, *rules)
  known = {}.compare_by_identity
  rules.min_by { |rule| cost(rule, value, known) }
end

# `known` keeps the costs of nested unions, whose time would otherwise be exponential.
def cost(index, value, known)
  rule = MATCH_RULES[index]
  case rule[:kind]
  when :any then 0
  when :nullable then value.nil? ? 0 : cost(rule[:inner], value, known)
  when :scalar then scalar_cost(rule, value)
  when :enum then value.is_a?(::String) ? enum_cost(rule, value) : MISTAKE
  when :list then value.is_a?(::Array) ? items_cost(rule, value, known) : MISTAKE
  when :map then value.is_a?(::Hash) ? items_cost(rule, value.values, known) : MISTAKE
  when :object then value.is_a?(::Hash) ? object_cost(rule, value, known) : MISTAKE
  when :tagged then value.is_a?(::Hash) ? variant_cost(rule, value, known) : MISTAKE
  when :untagged
    costs = (known[value] ||= {})
    costs[index] ||= rule[:branches].map { |branch| cost(branch, value, known) }.min || MISTAKE
  end
end

def scalar_cost(rule, value)
  rule[:decode].call(value)
  0
rescue DecodeError
  MISTAKE
end

def enum_cost(rule, text) = rule[:values].include?(text) ? 0 : rule[:unknown]

def size_cost(rule, size) = rule[:size].nil? || rule[:size].cover?(size) ? 0 : MISTAKE

def items_cost(rule, items, known)
  repeats = rule[:unique] && !all_differ(items) ? MISTAKE : 0
  items.sum { |item| cost(rule[:item], item, known) } + size_cost(rule, items.size) + repeats
end

def object_cost(rule, object, known)
  undeclared = object.size
  declared = rule[:fields].sum do |key, inner, missing|
    next missing unless object.key?(key)

    undeclared -= 1
    cost(inner, object[key], known)
  end
  declared + undeclared * rule[:undeclared] + size_cost(rule, object.size)
end

def variant_cost(rule, object, known)
  tag = object[rule[:tag]]
  return MISTAKE unless tag.is_a?(::String)

  variant = rule[:variants][tag]
  variant ? cost(variant, object, known) : rule[:unknown]
end

# part: mismatch
def mismatch(value, expected)
  found =
    case value
    when nil then "null"
    when ::Array then "an array"
    when ::Hash then "an object"
    else value.inspect.sub(/(?<=\A.{60}).+/, "...")
    end
  reject(expected, found)
end

# part: reject
def reject(expected, found, *path)
  raise DecodeError.new("expected #{expected}, found #{found}").within(*path)
end
