import com.sun.source.tree.*;
import com.sun.source.util.*;
import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import javax.tools.*;

/** Reads paths from stdin and prints, for each name that javac resolves, its declaration's line, its own, and itself. */
public class Uses {
  public static void main(String[] args) throws IOException {
    var compiler = ToolProvider.getSystemJavaCompiler();
    var files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
    var paths = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).lines().toList();
    var options = List.of("-proc:none", "-XDshould-stop.ifError=ATTR", "-XDcompilePolicy=attr");
    var task = (JavacTask) compiler.getTask(null, files, error -> {}, options, null, files.getJavaFileObjectsFromStrings(paths));
    var units = task.parse();
    task.analyze();
    var trees = Trees.instance(task);
    var homes = new HashMap<javax.lang.model.element.Element, Optional<TreePath>>();
    var out = new PrintWriter(System.out);
    for (var unit : units) {
      new TreePathScanner<Void, Void>() {
        @Override
        public Void scan(Tree tree, Void unused) {
          if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree || tree instanceof MemberReferenceTree) {
            var here = new TreePath(getCurrentPath(), tree);
            var element = trees.getElement(here);
            var isLocal = element != null && element.getKind().name().matches(".*(VARIABLE|PARAMETER)");
            var home = element == null || isLocal ? null : homes.computeIfAbsent(element, each -> Optional.ofNullable(trees.getPath(each))).orElse(null);
            // Libraries are missing, and what javac could not resolve for lack of them is marked as such.
            var declared = home != null ? lastLine(trees, home) : element == null || element.asType().getKind().name().equals("ERROR") ? "?" : "";
            var name = tree instanceof MemberReferenceTree each ? each.getName() : tree.toString().replaceAll("(?s).*\\W", "");
            out.println(declared + "\t" + lastLine(trees, here) + "\t" + name);
          }
          return super.scan(tree, unused);
        }
      }.scan(new TreePath(unit), null);
    }
    out.flush();
  }

  static String lastLine(Trees trees, TreePath path) {
    var unit = path.getCompilationUnit();
    var end = trees.getSourcePositions().getEndPosition(unit, path.getLeaf());
    return end < 0 ? "" : unit.getSourceFile().getName() + ":" + unit.getLineMap().getLineNumber(end - 1);
  }
}
