# frozen_string_literal: true

# Silences warnings that are not about generated code.
def quietly
  verbose = $VERBOSE
  $VERBOSE = nil
  yield
ensure
  $VERBOSE = verbose
end

quietly do
  require "rbs"
  require "rbs/test"
end

# Compares the RBS files of a folder with the running code, and raises where they differ.
class Signatures
  include RBS::AST::Members

  def initialize(folder)
    loader = RBS::EnvironmentLoader.new
    loader.add(library: "date", version: nil)
    loader.add(path: Pathname(folder))
    environment = RBS::Environment.from_loader(loader).resolve_type_names
    builder = RBS::DefinitionBuilder.new(env: environment)
    @checker = RBS::Test::TypeCheck.new(self_class: nil, builder:, sample_size: nil, unchecked_classes: [])
    @declarations = environment.class_decls.to_h { |name, entry| [name.to_s, entry.decls.first.decl] }
  end

  def check_module(unit)
    unit.constants.each { |name| check_class(unit.const_get(name)) }
  end

  # Checks each attribute of each object that a value holds.
  def check_value(value)
    case value
    when Array then value.each { |item| check_value(item) }
    when Hash then check_value(value.values)
    when ->(_) { value.respond_to?(:to_json_data) }
      members(value.class).grep(Attribute).each do |attribute|
        held = value.__send__(attribute.name)
        raise "#{value.class}##{attribute.name} is no #{attribute.type}" unless @checker.value(held, attribute.type)

        check_value(held)
      end
    end
  end

  private

  def members(type) = @declarations.fetch("::#{type.name}").members

  def check_class(type)
    members = members(type)
    methods = members.grep(MethodDefinition)
    singleton, instance = methods.partition(&:singleton?).map { |group| group.map(&:name) }
    accessors = members.grep(Attribute).map(&:name) + members.grep(AttrAccessor).map { :"#{_1.name}=" }
    compare(type, instance - [:initialize] + accessors, type.public_instance_methods(false))
    compare(type, singleton, type.singleton_methods(false))
    constants = members.select { RBS::AST::Declarations::Constant === _1 || RBS::AST::Declarations::Class === _1 }
    compare(type, constants.map { _1.name.name }, type.constants(false))
    keywords = type.instance_method(:initialize).parameters.filter_map { |kind, name| name if kind == :key }
    initializer = methods.find { _1.name == :initialize }
    compare(type, keywords_of(initializer), keywords.select { _1.name.ascii_only? })
  end

  def keywords_of(method)
    return [] unless method

    # RBS 3 wraps each method type in an overload.
    method_type = method.respond_to?(:overloads) ? method.overloads.first.method_type : method.types.first
    method_type.type.optional_keywords.keys
  end

  def compare(type, declared, actual)
    raise "#{type} declares #{declared.sort} but has #{actual.sort}" unless declared.sort == actual.sort
  end
end
