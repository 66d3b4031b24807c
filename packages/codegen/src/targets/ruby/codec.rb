# The body of the private class that generated types read and write with. Core
# constants are qualified, since a schema may declare a String of its own.

# part: Value
# Compares and prints instances by their JSON.
module Value
  def ==(other) = other.instance_of?(self.class) && to_json_data == other.to_json_data
  def eql?(other) = other.instance_of?(self.class) && to_json_data.eql?(other.to_json_data)
  def hash = [self.class, to_json_data].hash
  def to_json(*options) = to_json_data.to_json(*options)
end

# part: ABSENT
# The default of a keyword for which nil means null.
ABSENT = ::Object.new.freeze

# part: write
def self.write(value)
  case value
  when ::Array then value.map { |item| write(item) }
  when ::Hash then value.transform_values { |item| write(item) }
  when ::DateTime then write_time(value.gregorian)
  when ::Time then write_time(value)
  else value.respond_to?(:to_json_data) ? value.to_json_data : value
  end
end

def self.write_time(time)
  time.strftime("%FT%T.%9N").sub(/\.?0+\z/, "") + time.strftime("%:z").sub("+00:00", "Z")
end

# part: read
# An instance is a piece of parsed JSON that knows its place in the whole.
def self.read(data) = self === data ? data : new(data)

attr_reader :data

def initialize(data, parent = nil, key = nil)
  @data = data
  @parent = parent
  @key = key
end

# part: decode
def decode(type) = type.from_json_data(self)

# part: unless_null
def unless_null = @data.nil? ? nil : self

# part: as_boolean
def as_boolean = [true, false].include?(@data) ? @data : mismatch("true or false")

# part: as_string
def as_string = @data.is_a?(::String) ? @data : mismatch("a string")

# part: as_float
def as_float
  number = @data.to_f if @data.is_a?(::Numeric)
  number&.finite? ? number : mismatch("a number")
end

# part: as_integer
def as_integer(range)
  return @data.to_i if @data.is_a?(::Numeric) && range.cover?(@data) && @data == @data.to_i

  mismatch("an integer from #{range.begin} to #{range.end}")
end

# part: as_quoted_integer
def as_quoted_integer(range)
  digits = @data.is_a?(::String) && @data.b.match?(/\A(0|-?[1-9]\d{0,19})\z/)
  return @data.to_i if digits && range.cover?(@data.to_i)

  mismatch("a string with an integer from #{range.begin} to #{range.end}")
end

# part: as_timestamp
TIMESTAMP = /
  \A (\d{4})-(\d\d)-(\d\d)
  T ([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60) (?:(\.\d{1,9})\d*)?
  (Z|[+-](?:[01]\d|2[0-3]):[0-5]\d) \z
/x

# RFC 3339 is Gregorian before 1582 too, and has second 60 only at 23:59 UTC.
def as_timestamp
  match = TIMESTAMP.match(@data.b) if @data.is_a?(::String)
  *day, hour, minute, second = match&.captures&.first(6)&.map(&:to_i)
  if match && ::Date.valid_civil?(*day, ::Date::GREGORIAN)
    seconds = [second, 59].min + "0#{match[7]}".to_r
    time = ::DateTime.new(*day, hour, minute, seconds, match[8], ::Date::GREGORIAN)
    return time if second < 60 || time.new_offset(0).strftime("%R") == "23:59"
  end
  mismatch("an RFC 3339 timestamp")
end

# part: as_array
def as_array
  mismatch("an array") unless @data.is_a?(::Array)
  ::Array.new(@data.size) { |index| yield at(index) }
end

# part: as_hash
def as_hash = as_object.data.to_h { |key, _| [key, yield(at(key))] }

# part: as_custom
# Reads a type that the schema's metadata names.
def as_custom(type)
  return if @data.nil?
  return as_array { |item| item.as_custom(type.first) } if type.is_a?(::Array)
  return as_hash { |item| item.as_custom(type.values.first) } if type.is_a?(::Hash)
  return as_timestamp if type == ::DateTime
  return decode(type) if type.is_a?(::Class) && type < Value

  type.respond_to?(:from_json_data) ? type.from_json_data(@data) : @data
end

# part: as_object
def as_object = @data.is_a?(::Hash) ? self : mismatch("an object")

# part: required
def required(key) = @data.key?(key) ? at(key) : at(key).reject("a value", "no such key")

# part: optional
def optional(key) = @data.key?(key) ? at(key) : nil

# part: keyword_for
# An argument for `new`, or none if the key is missing.
def keyword_for(key, name) = @data.key?(key) ? { name => yield(at(key)) } : {}

# part: allow_only
def allow_only(keys)
  unknown = @data.keys - keys
  unknown.empty? ? self : at(unknown.first).reject("a declared key", "an unknown one")
end

# part: pick
def pick(choices) = choices.fetch(@data) { mismatch("one of #{choices.keys}") }

# part: must_be
def must_be(tag) = @data == tag || mismatch(tag.inspect)

# part: mismatch
protected

attr_reader :parent, :key

def at(key) = self.class.new(@data[key], self, key)

def mismatch(expected)
  found =
    case @data
    when nil then "null"
    when ::Array then "an array"
    when ::Hash then "an object"
    else @data.inspect.sub(/(?<=\A.{60}).+/, "...")
    end
  reject(expected, found)
end

def reject(expected, found)
  raise DecodeError, "#{parent ? pointer : "(root)"}: expected #{expected}, found #{found}"
end

def pointer
  keys = []
  place = self
  while place.parent
    keys.unshift(place.key.to_s.scrub)
    place = place.parent
  end
  keys.map { |key| "/#{key.gsub(%r{[~/]}, "~" => "~0", "/" => "~1")}" }.join
end
