import com.intellij.openapi.util.Disposer;
import com.intellij.psi.util.PsiTreeUtil;
import java.io.*;
import java.nio.file.*;
import java.util.*;
import org.jetbrains.kotlin.cli.common.messages.MessageCollector;
import org.jetbrains.kotlin.cli.jvm.compiler.*;
import org.jetbrains.kotlin.cli.jvm.config.JvmContentRootsKt;
import org.jetbrains.kotlin.config.*;
import org.jetbrains.kotlin.descriptors.*;
import org.jetbrains.kotlin.lexer.KtTokens;
import org.jetbrains.kotlin.psi.*;
import org.jetbrains.kotlin.resolve.*;

/** Reads paths from stdin and prints the files that declare what each one names. All are analysed as one module. */
public class Kotlinc {
  static final Map<KtFile, String> paths = new LinkedHashMap<>();
  /** The files of each `expect` declaration and its `actual` ones, by full name. */
  static final Map<Object, Set<String>> variants = new HashMap<>();
  /** The files of each top-level declaration, by full name. */
  static final Map<String, Set<String>> topLevel = new HashMap<>();

  public static void main(String[] args) throws IOException {
    var environment = environment(args[0]);
    var factory = new KtPsiFactory(environment.getProject(), false);
    for (var path : new BufferedReader(new InputStreamReader(System.in)).lines().toList()) {
      var file = factory.createPhysicalFile(Path.of(path).getFileName().toString(), Files.readString(Path.of(path)).replace("\r\n", "\n"));
      paths.put(file, path);
      for (var each : PsiTreeUtil.findChildrenOfType(file, KtNamedDeclaration.class)) {
        if (isVariant(each)) variants.computeIfAbsent(each.getFqName(), name -> new TreeSet<>()).add(path);
        if (each.getParent() == file) topLevel.computeIfAbsent(String.valueOf(each.getFqName()), name -> new TreeSet<>()).add(path);
      }
    }
    var bindings = TopDownAnalyzerFacadeForJVM.analyzeFilesWithJavaIntegration(
        environment.getProject(), paths.keySet(), new NoScopeRecordCliBindingTrace(environment.getProject()),
        environment.getConfiguration(), environment::createPackagePartProvider).getBindingContext();
    var rows = new TreeSet<String>();
    paths.forEach((file, path) -> {
      rows.add("source\t" + path);
      for (var name : PsiTreeUtil.findChildrenOfType(file, KtSimpleNameExpression.class)) rows.add(row(name, path, bindings));
    });
    // An `actual` must match its `expect`, though it does not name it.
    variants.values().forEach(files -> files.forEach(from -> rows.add("optional\t" + from + "\t" + String.join("\t", files))));
    rows.forEach(System.out::println);
    System.exit(0);
  }

  static KotlinCoreEnvironment environment(String libraries) {
    var configuration = new CompilerConfiguration();
    configuration.put(CommonConfigurationKeys.MODULE_NAME, "judged");
    configuration.put(CommonConfigurationKeys.MESSAGE_COLLECTOR_KEY, MessageCollector.Companion.getNONE());
    configuration.put(JVMConfigurationKeys.JDK_HOME, new File(System.getProperty("java.home")));
    configuration.put(CommonConfigurationKeys.LANGUAGE_VERSION_SETTINGS, new LanguageVersionSettingsImpl(
        LanguageVersion.KOTLIN_1_9, ApiVersion.LATEST_STABLE,
        Map.of(AnalysisFlags.getSkipMetadataVersionCheck(), true),
        Map.of(LanguageFeature.MultiPlatformProjects, LanguageFeature.State.ENABLED)));
    for (var name : List.of("kotlin-stdlib", "kotlin-reflect", "kotlin-test", "kotlinx-coroutines-core-jvm")) {
      JvmContentRootsKt.addJvmClasspathRoot(configuration, new File(libraries, name + ".jar"));
    }
    return KotlinCoreEnvironment.createForProduction(Disposer.newDisposable(), configuration, EnvironmentConfigFiles.JVM_CONFIG_FILES);
  }

  static boolean isVariant(KtNamedDeclaration declaration) {
    return declaration.hasModifier(KtTokens.EXPECT_KEYWORD) || declaration.hasModifier(KtTokens.ACTUAL_KEYWORD);
  }

  static String row(KtSimpleNameExpression name, String path, BindingContext bindings) {
    var target = bindings.get(BindingContext.REFERENCE_TARGET, name);
    var targets = target != null ? List.of(target) : bindings.get(BindingContext.AMBIGUOUS_REFERENCE_TARGET, name);
    var homes = new TreeSet<String>();
    // The analyser never enters some lambdas that are given to a missing library. Only a bare name's package tells there.
    if (targets == null && !(name.getParent().getParent() instanceof KtQualifiedExpression outer && outer.getSelectorExpression() == name.getParent())
        && !(name.getParent() instanceof KtQualifiedExpression access && access.getSelectorExpression() == name)) {
      var near = topLevel.get(name.getContainingKtFile().getPackageFqName() + "." + name.getReferencedName());
      return near == null ? "" : "optional\t" + path + "\t" + String.join("\t", near);
    }
    var isRequired = name.getReferencedNameElementType() == KtTokens.IDENTIFIER;
    for (DeclarationDescriptor each : targets == null ? List.<DeclarationDescriptor>of() : targets) {
      var declared = each instanceof ConstructorDescriptor ? each.getContainingDeclaration() : each;
      var source = DescriptorToSourceUtils.descriptorToDeclaration(declared);
      if (source == null || !paths.containsKey(source.getContainingFile())) continue;
      homes.add(paths.get(source.getContainingFile()));
      if (source instanceof KtNamedDeclaration named && isVariant(named)) homes.addAll(variants.get(named.getFqName()));
      // The rest are members, reached through a value or inherited.
      isRequired &= declared instanceof ClassifierDescriptor || declared.getContainingDeclaration() instanceof PackageFragmentDescriptor;
    }
    return homes.isEmpty() ? "" : (isRequired ? "edge\t" : "optional\t") + path + "\t" + String.join("\t", homes);
  }
}
