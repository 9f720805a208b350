// Reads paths from stdin and prints the files that declare what each one names. The arguments are folders of
// reference assemblies. Packages are missing, so there will be errors; names are bound in spite of them.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

string[] implicitUsings = ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http", "System.Threading", "System.Threading.Tasks"];
var framework = args.SelectMany(folder => Directory.GetFiles(folder, "*.dll"))
    .Select(path => (MetadataReference)MetadataReference.CreateFromFile(path)).ToList();
var paths = Console.In.ReadToEnd().Split('\n');
var members = paths.ToLookup(path => FilesAbove(path, "*.csproj").FirstOrDefault() ?? "");
// A project that refers to one that is gone does not compile, so what its names mean cannot be told.
var sources = members.Where(project => Referenced(project.Key).All(File.Exists)).SelectMany(project => project);
var rows = new SortedSet<string>(sources.Select(path => $"source\t{path}"), StringComparer.Ordinal);
var conditions = paths
    .SelectMany(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path)).GetRoot().DescendantNodes(descendIntoTrivia: true))
    .OfType<ConditionalDirectiveTriviaSyntax>()
    .SelectMany(directive => directive.Condition.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>())
    .Select(name => name.Identifier.Text).Distinct().ToArray();

// Once with every symbol of an `#if` defined and once with none, which between them take nearly every branch.
foreach (var defined in conditions.Length > 0 ? new[] { conditions, [] } : [conditions])
{
    var options = new CSharpParseOptions(LanguageVersion.Preview, preprocessorSymbols: defined);
    var compiled = new Dictionary<string, CSharpCompilation>();
    foreach (var project in members)
    {
        var compilation = Compile(project.Key, options, compiled);
        foreach (var tree in compilation.SyntaxTrees.Where(tree => tree.FilePath != ""))
            Read(compilation.GetSemanticModel(tree));
    }
}
foreach (var row in rows) Console.WriteLine(row);

IEnumerable<string> FilesAbove(string path, string pattern)
{
    for (var folder = new FileInfo(path).Directory; folder?.FullName.StartsWith(Environment.CurrentDirectory) == true; folder = folder.Parent)
        foreach (var file in folder.GetFiles(pattern)) yield return file.FullName;
}

IEnumerable<XElement> Items(string project, string name) => File.Exists(project)
    ? FilesAbove(project, "Directory.Build.*").Prepend(project).SelectMany(path => XDocument.Load(path).Descendants()).Where(item => item.Name.LocalName == name)
    : [];

IEnumerable<string> Included(string project, string name) =>
    Items(project, name).Select(item => item.Attribute("Include")?.Value).OfType<string>();

IEnumerable<string> Referenced(string project) => Included(project, "ProjectReference")
    .Select(path => Path.GetFullPath(path.Replace('\\', '/'), Path.GetDirectoryName(project)))
    .Where(path => path != project)
    .SelectMany(path => Referenced(path).Append(path)).Distinct();

CSharpCompilation Compile(string project, CSharpParseOptions options, Dictionary<string, CSharpCompilation> compiled)
{
    if (compiled.TryGetValue(project, out var known)) return known;
    var usings = Included(project, "Using").Concat(Items(project, "ImplicitUsings").Any() ? implicitUsings : []);
    // Code that compiles uses no internals but those it may see, so every project is let see all.
    var preamble = usings.Select(name => $"global using {name};").Concat(members.Select(friend =>
        $"[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"{AssemblyName(friend.Key)}\")]"));
    var trees = members[project].Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), options, path))
        .Append(CSharpSyntaxTree.ParseText(string.Join('\n', preamble), options));
    var references = Referenced(project).Select(other => Compile(other, options, compiled).ToMetadataReference()).ToList();
    return compiled[project] = CSharpCompilation.Create(AssemblyName(project), trees, framework.Concat(references),
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true));
}

string AssemblyName(string project) => $"Project{members.Select(each => each.Key).ToList().IndexOf(project) + 1}";

void Read(SemanticModel model)
{
    foreach (var name in model.SyntaxTree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
    {
        var info = model.GetSymbolInfo(name);
        var symbols = (info.Symbol is null ? info.CandidateSymbols : [info.Symbol]).Where(symbol => symbol is not INamespaceSymbol).ToList();
        var homes = symbols.Select(symbol => symbol is IMethodSymbol { MethodKind: MethodKind.Constructor } ? symbol.ContainingType : symbol)
            .SelectMany(symbol => symbol.OriginalDefinition.Locations).Where(place => place.IsInSource)
            .Select(place => place.SourceTree.FilePath).Distinct().Order().ToList();
        if (homes.Count == 0) continue;
        var kind = !name.IsVar && symbols.All(symbol => IsNamedOutright(name, symbol, model)) ? "edge" : "optional";
        rows.Add(string.Join('\t', [kind, model.SyntaxTree.FilePath, .. homes]));
    }
}

// A type, an extension method, or a bare name from `using static` or another part of the same class.
// The rest are members, reached through a value or inherited.
bool IsNamedOutright(SimpleNameSyntax name, ISymbol symbol, SemanticModel model)
{
    if (symbol is INamedTypeSymbol or IMethodSymbol { MethodKind: MethodKind.Constructor or MethodKind.ReducedExtension }) return true;
    if (name.GetFirstToken().GetPreviousToken().IsKind(SyntaxKind.DotToken) || symbol is IParameterSymbol or ITypeParameterSymbol) return false;
    var around = name.Ancestors().OfType<TypeDeclarationSyntax>().Select(type => model.GetDeclaredSymbol(type)).ToList();
    bool IsOwner(INamedTypeSymbol type) => SymbolEqualityComparer.Default.Equals(type.OriginalDefinition, symbol.ContainingType?.OriginalDefinition);
    bool Inherits(INamedTypeSymbol type) => type is not null && (IsOwner(type) || Inherits(type.BaseType));
    return around.Any(IsOwner) || (symbol.IsStatic && !around.Any(Inherits));
}
