package lydown;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Keeps the table in docs/architecture.md true. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("lydown");
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `(\\w+)` \\|[^|]*\\|([^|]*)\\|$");

  @Test
  void eachPackageUsesOnlyWhatTheManualAllows() throws IOException {
    Map<String, String> allowed = new TreeMap<>();
    ROW.matcher(Files.readString(Path.of("docs/architecture.md")))
        .results()
        .forEach(row -> allowed.put(row.group(1), row.group(2)));
    Set<String> packages =
        CLASSES.getPackage("lydown").getSubpackages().stream()
            .map(each -> each.getRelativeName())
            .collect(Collectors.toSet());
    assertThat(allowed.keySet()).containsExactlyInAnyOrderElementsOf(packages);

    allowed.forEach(
        (name, uses) -> {
          String[] forbidden =
              packages.stream()
                  .filter(other -> !other.equals(name) && !uses.contains("`" + other + "`"))
                  .filter(
                      other -> !uses.contains("all above") || List.of("cli", "ui").contains(other))
                  .map(other -> "lydown." + other + "..")
                  .toArray(String[]::new);
          noClasses()
              .that()
              .resideInAPackage("lydown." + name + "..")
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(forbidden)
              .check(CLASSES);
        });
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("lydown.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  /** A nested class is known by its outer one. */
  @Test
  void noTwoClassesShareAName() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyTheWindowUsesJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackage("lydown.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .check(CLASSES);
  }

  @Test
  void noStaticFieldCanChange() {
    fields().that().areStatic().should().beFinal().check(CLASSES);
  }

  @Test
  void noClassHasAVagueName() {
    noClasses().should().haveNameMatching(".*(Utils?|Manager|Helper)").check(CLASSES);
  }
}
