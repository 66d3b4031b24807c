# Uses generated code as a program would. ruby.test.ts generates the modules, and has RBS's runtime
# checker watch every call into Shop.
# frozen_string_literal: true

class Cents
  attr_reader :amount

  def self.from_json_data(data) = new(data)
  def initialize(amount) = @amount = amount
  def to_json_data = amount
end

class Legacy < Cents
end

Dir["*/*.rb"].each { |file| require "./#{file}" }

def same(expected, actual)
  raise "Expected #{expected.inspect}, found #{actual.inspect}" unless expected == actual
end

def error_of
  yield
  raise "Expected an error, found none"
rescue ArgumentError => error
  error.message
end

def original_interface
  card = Shop::PaymentCard.new
  card.method = "card"
  card.last_digits = "4242"
  order = Shop::Order.new
  order.id = Shop::OrderID.new.tap { |id| id.value = "A-17" }
  order.items = []
  order.payment = card
  order.placed_at = DateTime.rfc3339("2024-03-01T09:30:00+01:00")
  order.status = Shop::OrderStatus::OPEN
  copy = Shop::Order.from_json_data(JSON.parse(JSON.generate(order.to_json_data)))
  same ["card", "open", 9, nil], [copy.payment.method, copy.status.value, copy.placed_at.hour, copy.labels]
  same "abc", Compat::Root.from_json_data({ "hash" => "abc" }).hash
end

def three_states
  note = Shop::Note.new(title: "t")
  same [false, { "title" => "t" }], [note.has_größe?, note.to_json_data]
  note.größe = nil
  same [true, { "title" => "t", "größe" => nil }], [note.has_größe?, note.to_json_data]
  same Shop::Note.new(title: "t", größe: nil), note
  note.größe = 3
  same '{"title":"t","größe":3}', note.to_json
  2.times { note.clear_größe! }
  same({ "title" => "t" }, note.to_json_data)
end

def value_equality
  first, second, other = %w[a a b].map { |title| Shop::Note.new(title:, hash_: "h", send_: "s") }
  same [first, other], [first, second, other].uniq
  same [true, false, false], [first == second, first == other, first == first.to_json_data]
  same "h", first.send(:hash_)
end

def open_objects
  tracking = Shop::OrderTracking.new(url: "u", additional_properties: { "url" => 1, "eta" => 2 })
  same({ "url" => "u", "eta" => 2 }, tracking.to_json_data)
end

def timestamps
  written = ->(time) { Stamp::Root.new(time).to_json_data }
  same "2024-03-01T09:30:10.5Z", written.call(Time.utc(2024, 3, 1, 9, 30, 10.5r))
  same "1500-03-10T00:00:00Z", written.call(DateTime.new(1500, 2, 29))
end

def error_places
  same "(root): expected an object, found null", error_of { Shop::Note.from_json_data(nil) }
  same '/1/a~1b~0/0: expected an object, found "x"',
       error_of { Deep::Root.from_json_data([{}, { "a/b~" => ["x"] }]) }
  same '/method: expected "card", found "invoice"',
       error_of { Shop::PaymentCard.from_json_data({ "method" => "invoice" }) }
end

def error_paths
  Deep::Root.from_json_data([{}, { "a/b~" => ["x"] }])
  raise "Expected an error, found none"
rescue Deep::DecodeError => error
  same [[1, "a/b~", 0], "/1/a~1b~0/0"], [error.path, error.pointer]
  same "as given", Deep::DecodeError.new("as given").message
end

def hashes_and_patterns
  card = Shop::PaymentCard.new(last_digits: "4242")
  same({ method: "card", last_digits: "4242" }, card.to_h)
  same card, Shop::PaymentCard.new(**card.to_h)
  note = Shop::Note.new(title: "t")
  same note, Shop::Note.new(**note.to_h)
  order = Shop::Order.new(id: Shop::OrderID.new("A-17"), payment: card, status: Shop::OrderStatus::PAID)
  order => { id: Shop::OrderID[id], status: Shop::OrderStatus::PAID, payment: { method: "card", last_digits: } }
  same "A-17 4242 paid", "#{id} #{last_digits} #{order.status}"
  same false, (order in { status: { value: "open" } })
end

def inspection
  price = Shop::Money.new(cents: 250, currency: Shop::MoneyCurrency::EUR)
  same '#<Shop::Money cents=250, currency=#<Shop::MoneyCurrency value="EUR">>', price.inspect
  same "#<Shop::Money\n cents=250,\n", PP.pp(price, +"", 40).lines.first(2).join
  same "#<Stamp::Root value=2024-03-01T00:00:00+00:00>", Stamp::Root.new(DateTime.new(2024, 3, 1)).inspect
  endless = Deep::Level.new([])
  endless.value << { "k" => endless }
  same true, endless.inspect.include?("#<Deep::Level ...>")
  same true, Compat::Root.from_json_data({ "hash" => "abc", "to_h" => "x" }).inspect.include?('@to_h="x"')
end

def newer_data
  job = Jobs::Root.from_json_data({ "state" => "lost", "needs" => ["a"], "step" => { "type" => "new", "n" => 1 } })
  job => { state: Jobs::RootState::UnknownValue[state], step: Jobs::RootStepUnknownVariant => step }
  same ["lost", "new", { "n" => 1 }], [state, step.type, step.additional_properties]
  same [:string_list, ["a"], ["a"], nil], [job.needs.branch, job.needs.value, job.needs.string_list, job.needs.string]
  Jobs::RootNeeds.new(string: "b") => { string: }
  same "b", string
  same Jobs::Level::HIGH, Jobs::Level.from_json_data(5)
  same "expected one of the keywords [:string, :string_list], found 0", error_of { Jobs::RootNeeds.new }
end

def deep_values
  data = 499.times.reduce([]) { |inner, _| [{ "k" => inner }] }
  same data, Deep::Root.from_json_data(data).to_json_data
end

def custom_types
  data = {
    "at" => "2024-03-01T09:30:00Z", "byName" => { "a" => [1] }, "prices" => [2, nil], "raw" => { "x" => 1 },
    "shape" => { "kind" => "old" }, "total" => 3
  }
  root = Custom::Root.from_json_data(data)
  same [2024, 1, 2, 3], [root.at.year, root.by_name["a"][0].amount, root.prices[0].amount, root.total.value.amount]
  same [Legacy, { "x" => 1 }], [root.shape.class, root.raw]
  same data, root.to_json_data
  same Custom::RootShapeNew, Custom::RootShape.from_json_data({ "kind" => "new" }).class
end

def wrong_type
  Shop::Note.new(title: 1)
end

ARGV.each { |check| send(check) }
