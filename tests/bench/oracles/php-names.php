<?php
// Reads paths from stdin and prints the files that declare what each one names. None of their code is run.

require 'PhpParser/autoload.php';
require 'PHPStan/PhpDocParser/autoload.php';

use PhpParser\{ConstExprEvaluationException, ConstExprEvaluator, Node, NodeTraverser, NodeVisitorAbstract};
use PhpParser\Node\{Expr, Name, Scalar, Stmt};
use PhpParser\NodeVisitor\NameResolver;
use PHPStan\PhpDocParser as Doc;

const KINDS = [Stmt\Use_::TYPE_NORMAL => 'class', Stmt\Use_::TYPE_FUNCTION => 'function', Stmt\Use_::TYPE_CONSTANT => 'const'];

/** Every type in a part of a doc comment's tree. */
function typesIn(mixed $part): iterable
{
    if ($part instanceof Doc\Ast\Type\IdentifierTypeNode) yield $part->name;
    elseif ($part instanceof Doc\Ast\ConstExpr\ConstFetchNode) yield $part->className;
    elseif ($part instanceof Doc\Ast\Type\ArrayShapeItemNode) yield from typesIn($part->valueType);
    elseif (is_array($part)) foreach ($part as $each) yield from typesIn($each);
    elseif (is_object($part)) yield from typesIn(get_object_vars($part));
}

function typesInDoc(string $text): iterable
{
    $constants = new Doc\Parser\ConstExprParser();
    $parser = new Doc\Parser\PhpDocParser(new Doc\Parser\TypeParser($constants), $constants);
    return typesIn($parser->parse(new Doc\Parser\TokenIterator((new Doc\Lexer\Lexer())->tokenize($text))));
}

function includedBy(Expr\Include_ $include, string $path): string|false
{
    $evaluator = new ConstExprEvaluator(function (Expr $part) use ($path, &$evaluator) {
        if ($part instanceof Scalar\MagicConst\Dir) return dirname(realpath($path));
        if ($part instanceof Scalar\MagicConst\File) return realpath($path);
        if ($part instanceof Expr\FuncCall && $part->name instanceof Name && "$part->name" === 'dirname') {
            return dirname(...array_map(fn ($each) => $evaluator->evaluateDirectly($each->value), $part->args));
        }
        throw new ConstExprEvaluationException();
    });
    try {
        $name = $evaluator->evaluateSilently($include->expr);
        return realpath($name) ?: realpath(dirname($path) . "/$name");
    } catch (ConstExprEvaluationException) {
        return false;
    }
}

class Collector extends NodeVisitorAbstract
{
    public array $homes = [];
    /** Each is a row's kind, the file, and the names that it may mean in the order that PHP tries them. */
    public array $uses = [];
    public string $path;

    public function __construct(private NameResolver $resolver) {}

    private function note(string $row, string $kind, mixed ...$names): void
    {
        $this->uses[] = [$row, $this->path, array_map(fn ($name) => strtolower("$kind $name"), $names)];
    }

    public function enterNode(Node $node)
    {
        if ($node instanceof Stmt\ClassLike || $node instanceof Stmt\Function_ || $node instanceof Node\Const_) {
            $kind = $node instanceof Stmt\ClassLike ? 'class' : ($node instanceof Node\Const_ ? 'const' : 'function');
            if (isset($node->namespacedName)) $this->homes[strtolower("$kind $node->namespacedName")][] = $this->path;
        } elseif ($node instanceof Stmt\Use_ || $node instanceof Stmt\GroupUse) {
            foreach ($node->uses as $use) {
                $this->note('edge', KINDS[$node->type | $use->type], Name::concat($node->prefix ?? null, $use->name));
            }
        } elseif (($node instanceof Expr\FuncCall || $node instanceof Expr\ConstFetch) && $node->name instanceof Name) {
            $kind = $node instanceof Expr\FuncCall ? 'function' : 'const';
            $this->note('edge', $kind, $node->name->getAttribute('namespacedName'), $node->name);
            $node->name->setAttribute('noClass', true);
        } elseif ($node instanceof Name\FullyQualified && !$node->getAttribute('noClass')) {
            $this->note('edge', 'class', $node);
        } elseif ($node instanceof Scalar\String_ && str_contains($node->value, '\\')) {
            $this->note('optional', 'class', preg_split('/::|@/', ltrim($node->value, '\\'))[0]);
        } elseif ($node instanceof Expr\Include_ && ($included = includedBy($node, $this->path))) {
            echo "edge\t$this->path\t", substr($included, strlen(getcwd()) + 1), "\n";
        }
        foreach ($node->getComments() as $comment) {
            if (!$comment instanceof PhpParser\Comment\Doc) continue;
            foreach (typesInDoc($comment->getText()) as $type) {
                if ($type === '') continue;
                $name = $type[0] === '\\' ? new Name\FullyQualified(substr($type, 1)) : new Name($type);
                $this->note('edge', 'class', $this->resolver->getNameContext()->getResolvedClassName($name));
            }
        }
    }
}

$parser = (new PhpParser\ParserFactory())->create(PhpParser\ParserFactory::PREFER_PHP7);
$resolver = new NameResolver();
$collector = new Collector($resolver);
$traverser = new NodeTraverser();
$traverser->addVisitor($resolver);
$traverser->addVisitor($collector);
foreach (file('php://stdin', FILE_IGNORE_NEW_LINES) as $collector->path) {
    try {
        $traverser->traverse($parser->parse(file_get_contents($collector->path)));
        echo "source\t$collector->path\n";
    } catch (PhpParser\Error) {
        // Syntax that is newer than the parser leaves the file unjudged.
    }
}
foreach ($collector->uses as [$row, $path, $names]) {
    $homes = current(array_filter(array_map(fn ($name) => $collector->homes[$name] ?? null, $names)));
    if ($homes) echo implode("\t", [$row, $path, ...$homes]), "\n";
}
