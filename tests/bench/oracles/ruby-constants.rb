# Reads paths from stdin and prints the files behind the constants and requires of each. None of their code is run:
# their classes are declared again, empty, and the interpreter looks each constant up from the scope that names it.
# This script defines no constant of its own, which a project's could be taken for.

$scope = Struct.new(:path, :outer, :header, :binding)
$homes = Hash.new { |all, value| all[value] = [] }.compare_by_identity
$steps = []
$uses = []
$built_in = ObjectSpace.each_object(Module).to_a

def node?(node, *types) = node.is_a?(RubyVM::AbstractSyntaxTree::Node) && (types.empty? || types.include?(node.type))
def arguments(list) = node?(list, :LIST) ? list.children.compact : []
def row(*cells) = puts(cells.join("\t"))

def spelled(node)
  return node.to_s if node.is_a?(Symbol)
  return unless node?(node, :CONST, :COLON2, :COLON3)
  *outer, name = node.children
  return "::#{name}" if node.type == :COLON3
  outer.first ? spelled(outer.first)&.+("::#{name}") : name.to_s
end

def look_up(name, scope)
  scope.binding&.eval(name)
rescue NameError, TypeError
  nil
end

# A class is declared as a module that includes its superclass: lookup is the same, and the order of files is free.
def declare(scope, only_wraps)
  return unless scope.outer.binding
  opened = %w[module class].any? do |keyword|
    scope.binding = scope.outer.binding.eval("#{keyword} #{scope.header}; ::Kernel.binding; end")
  rescue NameError, TypeError
    false
  end
  return unless opened
  value = scope.binding.receiver
  $homes[value] << scope.path unless only_wraps || $built_in.include?(value)
  true
end

def inherit(scope, parent)
  scope.binding.receiver.include(parent) if scope.binding && parent.instance_of?(Module)
rescue ArgumentError, NoMethodError
  nil
end

def only_wraps?(body)
  statements = (node?(body, :BLOCK) ? body.children : [body]).reject { node?(_1, :BEGIN) && _1.children.none? }
  statements.any? && statements.all? { node?(_1, :CLASS, :MODULE) }
end

def walk_class(node, outer)
  header, *parent, body = node.children
  return unless spelled(header)
  scope = $scope.new(outer.path, outer, spelled(header))
  $steps << -> { declare(scope, parent.none? && only_wraps?(body.children.last)) }
  $steps << -> { inherit(scope, look_up(spelled(parent[0]), outer)) } if spelled(parent[0])
  $uses << ['optional', scope.header, outer]
  walk(parent[0], outer)
  walk(body, scope)
end

def assign(name, scope)
  value = scope.binding&.eval("#{name} = ::Module.new unless defined?(#{name}) && #{name.include?('::')} || " \
                              "(::Module.nesting[0] || ::Object).const_defined?(:#{name[/\w+$/]}, false); #{name}")
  $homes[value] << scope.path if value
rescue NameError, TypeError
  nil
end

# The path that an expression gives, if it is made of strings, the file's own place and `File`'s functions.
def path_of(node, path)
  return unless node?(node)
  first, second, third = node.children
  case node.type
  when :STR then first == '' || first == path ? File.expand_path(path) : first
  when :VCALL then File.dirname(File.expand_path(path)) if first == :__dir__
  when :CALL, :OPCALL
    parts = arguments(third).map { path_of(_1, path) }
    return if parts.empty? || parts.include?(nil)
    return path_of(first, path)&.+(parts[0]) if second == :+
    File.send(second, *parts) if spelled(first) == 'File' && %i[join expand_path dirname].include?(second)
  end
end

def note_call(name, given, scope)
  if %i[include prepend].include?(name)
    given.filter_map { spelled(_1) }.each { |mixin| $steps << -> { inherit(scope, look_up(mixin, scope)) } }
  elsif %i[require require_relative require_dependency load autoload].include?(name)
    feature = path_of(given.last, scope.path) or return
    feature = File.expand_path(feature, File.dirname(scope.path)) if name == :require_relative
    _, found = $LOAD_PATH.resolve_feature_path(feature)
    row('edge', scope.path, found.delete_prefix("#{Dir.pwd}/")) if found
  end
end

def walk(node, scope)
  return unless node?(node)
  return walk_class(node, scope) if node?(node, :CLASS, :MODULE)
  return $uses << ['edge', spelled(node), scope] if spelled(node)
  first, *rest = node.children
  note_call(first, arguments(rest[0]), scope) if node.type == :FCALL
  if node.type == :CDECL && spelled(first)
    $steps << -> { assign(spelled(first), scope) }
    return walk(rest.last, scope)
  end
  node.children.each { walk(_1, scope) }
end

paths = $stdin.read.split("\n")
# What Bundler and the test runners put on the load path.
projects = ['.', *Dir['**/*.gemspec'].map { File.dirname(_1) }].uniq
$LOAD_PATH.unshift(*projects.product(%w[lib spec test]).map { File.expand_path(File.join(_1)) })
top = TOPLEVEL_BINDING
paths.each do |path|
  walk(RubyVM::AbstractSyntaxTree.parse(File.read(path, encoding: 'UTF-8')), $scope.new(path, nil, nil, top))
  row('source', path)
rescue SyntaxError
  # Syntax that is newer than the interpreter leaves the file unjudged.
end

# `class A::B` waits for its `A`. An `A` that never comes is a folder to an autoloader, or a gem's.
nil while $steps.reject!(&:call)
$uses.each do |kind, name, scope|
  next unless kind == 'optional' && !look_up(name, scope)
  parts = name.split('::')
  (1...parts.size).map { parts.take(_1).join('::') }.reject(&:empty?).each do |outer|
    scope.binding&.eval("module #{outer}; end") unless look_up(outer, scope)
  end
  nil while $steps.reject!(&:call)
end

$uses.uniq { |kind, name, scope| [kind, name, scope.object_id] }.each do |kind, name, scope|
  parts = name.split('::')
  (1..parts.size).each do |count|
    value = look_up(parts.take(count).join('::'), scope) or next
    row(count == parts.size ? kind : 'optional', scope.path, *$homes[value]) if $homes[value].any?
  end
end
