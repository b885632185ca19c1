package org.tjoin.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tjoin.api.BadInputException;
import org.tjoin.api.Network;
import org.tjoin.api.result.Packing;
import org.tjoin.api.spi.GomoryHuProvider;
import org.tjoin.api.spi.GraphFormatProvider;
import org.tjoin.api.spi.MatchingProvider;
import org.tjoin.api.spi.MaxFlowProvider;
import org.tjoin.api.spi.Provider;
import org.tjoin.api.spi.Report;
import org.tjoin.api.spi.ResultWriterProvider;
import org.tjoin.engine.internal.TestInstances;
import org.tjoin.engine.internal.TestRun;

class PluginTest {
  private static final Network<Integer> PETERSEN = Spies.network(TestInstances.petersen());
  private static final String GUAVA = "com.google.common.base.Strings";
  private static PluginJars jars;

  @TempDir Path folder;

  /** Returns a provider whose one method hands on to a copy of the default, among its libraries. */
  private static String delegating(
      String name, Class<? extends Provider> kind, String signature, String call) {
    return """
        public class %1$s implements %2$s {
          final %2$s real = (%2$s) Class.forName("%3$s").getConstructor().newInstance();
          public %1$s() throws Exception {}
          public String name() { return "outsider"; }
          public %4$s { return real.%5$s; }
        }"""
        .formatted(
            name,
            kind.getSimpleName(),
            new TestRun().provider(kind).getClass().getName(),
            signature,
            call);
  }

  private static String flow(String className, String name, String members) {
    return """
        public class %s implements MaxFlowProvider {
          public String name() { return "%s"; }
          public Flow maxFlow(Graph g, long[] c, int s, int t) { throw new IllegalStateException("unwritten"); }
          %s
        }"""
        .formatted(className, name, members);
  }

  @BeforeAll
  static void compile(@TempDir Path scratch) throws IOException {
    Map<String, String> sources = new HashMap<>();
    sources.put(
        "p.Flows",
        delegating(
            "Flows",
            MaxFlowProvider.class,
            "Flow maxFlow(Graph g, long[] c, int s, int t)",
            "maxFlow(g, c, s, t)"));
    sources.put(
        "p.Trees",
        delegating(
            "Trees",
            GomoryHuProvider.class,
            "CutTree cutTree(Graph g, Amounts c, Indices t, MaxFlowProvider f)",
            "cutTree(g, c, t, f)"));
    sources.put(
        "p.Pairs",
        delegating(
            "Pairs",
            MatchingProvider.class,
            "Optional<Join> perfectMatching(Graph g, Amounts w)",
            "perfectMatching(g, w)"));
    sources.put(
        "p.Colons",
        """
        public class Colons implements GraphFormatProvider {
          public String name() { return "colons"; }
          public void read(GraphText text, GraphSink sink) throws java.io.IOException {
            for (String line = text.readLine(); line != null; line = text.readLine()) {
              sink.edge(line.split(":")[0], line.split(":")[1]);
              sink.value(line.split(":")[2]);
            }
          }
        }""");
    sources.put(
        "p.Terse",
        """
        public class Terse implements ResultWriterProvider {
          public String name() { return "terse"; }
          public void write(Report report, java.io.Writer out) throws java.io.IOException {
            out.write(report.result().network().nodes().toString());
          }
        }""");
    sources.put(
        GUAVA,
        "public class Strings { public static String edition() { return \"another Guava\"; } }");
    sources.put(
        "p.Modern",
        flow(
            "Modern", "modern", "public String description() { return " + GUAVA + ".edition(); }"));
    sources.put(
        "p.Throws",
        flow(
            "Throws",
            "throws",
            "public Throws() { throw new IllegalStateException(\"no licence\"); }"));
    sources.put(
        "p.Asserts",
        flow(
            "Asserts",
            "asserts",
            "public String description() { throw new AssertionError(\"shy\"); }"));
    sources.put(
        "p.Future",
        flow("Future", "future", "public int requiredApiVersion() { return API_VERSION + 1; }"));
    sources.put("org.tjoin.api.spi.Later", "public interface Later {}");
    sources.put(
        "p.Linked", flow("Linked", "linked", "").replace("implements", "implements Later,"));
    sources.put("p.Spaced", flow("Spaced", "Two Words", ""));
    sources.put("p.Pushy", flow("Pushy", "aaa", "public boolean isDefault() { return true; }"));
    sources.put("p.Twin", flow("Twin", "dinic", ""));
    sources.put(
        "p.Tuned",
        flow(
            "Tuned",
            "tuned",
            """
        long limit = 7;
        public long largestTotal() { return limit; }
        public List<Setting> settings() {
          return List.of(new Setting("limit", "7", "the largest total"), new Setting("mood", "calm", ""));
        }
        public Provider configured(Map<String, String> values) {
          if (values.get("mood").equals("angry")) throw new IllegalStateException("sulking");
          Tuned copy = new Tuned();
          copy.limit = Long.parseLong(values.get("limit"));
          return copy;
        }"""));
    sources.put(
        "p.Moody",
        sources
            .get("p.Colons")
            .replace("Colons", "Moody")
            .replace(
                "public void",
                "public Provider configured(Map<String, String> values) { return null; } public void"));
    sources.put(
        "p.Vague",
        sources
            .get("p.Terse")
            .replace("Terse", "Vague")
            .replace(
                "public void", "public List<String> extensions() { return null; } public void"));
    jars = new PluginJars(scratch, sources);
  }

  private Path flowJar(String... classes) throws IOException {
    return jars.jar(folder.resolve(classes[0] + ".jar"), MaxFlowProvider.class, classes);
  }

  private TJoins.Builder builder() {
    return TJoins.builder().plugin(folder);
  }

  private static ProviderInfo info(TJoins tjoins, String name) {
    return tjoins.providers().stream()
        .filter(info -> info.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static String refusal(TJoins.Builder builder) {
    return assertThrows(BadInputException.class, builder::build).getMessage();
  }

  @Test
  void solversWithOnlyTheRequiredMethodServeBothMethods() throws IOException {
    flowJar("p.Flows");
    jars.jar(folder.resolve("trees.jar"), GomoryHuProvider.class, "p.Trees");
    jars.jar(folder.resolve("pairs.jar"), MatchingProvider.class, "p.Pairs");
    PluginJars.library(folder.resolve("flow-library.jar"), new TestRun().maxFlow().getClass());
    PluginJars.library(folder.resolve("matching-library.jar"), new TestRun().matching().getClass());
    PluginJars.library(folder.resolve("copy-of-the-api.jar"), Provider.class);
    TJoins loaded = builder().build();
    assertThat(loaded.pluginProblems()).isEmpty();
    for (PackMethod method : PackMethod.values()) {
      TJoins.Builder all = loaded.toBuilder().method(method);
      for (String kind : List.of("max-flow", "gomory-hu", "matching")) {
        all.provider(kind, "outsider");
        TJoins one = loaded.toBuilder().method(method).provider(kind, "outsider").build();
        assertThat(one.chosen(kind)).isEqualTo("outsider");
        assertThat(one.pack(PETERSEN, PETERSEN.nodes()).value()).hasToString("3");
      }
      assertThat(all.build().pack(PETERSEN, PETERSEN.nodes()).joins()).hasSize(6);
      assertThat(all.build().join(PETERSEN, PETERSEN.nodes()).value()).hasToString("5");
    }
  }

  @Test
  void aFormatAndAWriterNeedOnlyTheRequiredMethod() throws IOException {
    jars.jar(folder.resolve("colons.jar"), GraphFormatProvider.class, "p.Colons");
    jars.jar(folder.resolve("terse.jar"), ResultWriterProvider.class, "p.Terse");
    Path file = Files.writeString(folder.resolve("path.colons"), "a:b:0.5\nb:c:2\n");
    for (PackMethod method : PackMethod.values()) {
      TJoins tjoins = builder().method(method).build();
      LoadedGraph graph = tjoins.reader().read(file, ReadOptions.defaults().withTerminals("odd"));
      Packing<String> packing = tjoins.pack(graph.network(), graph.terminals());
      assertThat(packing.value()).hasToString("1/2");
      Writer out = new StringWriter();
      tjoins.writer("terse").write(Report.of(packing), out);
      assertThat(out).hasToString("[a, b, c]");
    }
  }

  @Test
  void aPluginHasItsOwnGuavaAndNeverOurs() throws IOException {
    Path jar = jars.jar(folder.resolve("modern/modern.jar"), MaxFlowProvider.class, "p.Modern");
    assertThat(builder().build().pluginProblems())
        .singleElement()
        .asString()
        .contains(jar.toString(), "NoClassDefFoundError", "put the libraries");
    jars.jar(folder.resolve("modern/guava.jar"), null, GUAVA);
    assertThat(info(builder().build(), "modern").description()).isEqualTo("another Guava");
    Path shaded = flowJar("p.Modern", GUAVA);
    assertThat(info(TJoins.builder().plugin(shaded).build(), "modern").source())
        .isEqualTo(shaded.toString());
  }

  @Test
  void eachBrokenPluginIsNamedAndStopsOnlyARunThatChoseIt() throws IOException {
    Map<Path, String> broken =
        Map.of(
            Files.writeString(folder.resolve("torn.jar"), "PK"), "not a readable jar",
            flowJar("p.Throws"), "no licence",
            flowJar("p.Asserts"), "shy",
            flowJar("p.Future"), "needs version " + (Provider.API_VERSION + 1),
            flowJar("p.Linked"), "built for a newer tjoin API",
            flowJar("p.Missing"), "p.Missing not found",
            flowJar("p.Spaced"), "only lower-case letters");
    TJoins tjoins = builder().build();
    assertThat(tjoins.pluginProblems()).hasSize(broken.size());
    broken.forEach(
        (jar, words) ->
            assertThat(tjoins.pluginProblems())
                .anySatisfy(
                    problem -> assertThat(problem).startsWith(jar.toString()).contains(words)));
    assertThat(tjoins.pack(PETERSEN, PETERSEN.nodes()).value()).hasToString("3");
    assertThat(refusal(builder().provider("max-flow", "future")))
        .contains("dinic", "p.Future.jar", "upgrade tjoin");
  }

  @Test
  void aBrokenFormatOrWriterLeavesTheOthersWorking() throws IOException {
    jars.jar(folder.resolve("moody.jar"), GraphFormatProvider.class, "p.Moody");
    jars.jar(folder.resolve("vague.jar"), ResultWriterProvider.class, "p.Vague");
    jars.jar(folder.resolve("kindless.jar"), Provider.class, "p.Terse");
    TJoins tjoins = builder().build();
    assertThat(String.join("\n", tjoins.pluginProblems()))
        .hasLineCount(3)
        .contains("moody.jar", "vague.jar", "kindless.jar");
    assertThat(tjoins.providers(GraphFormatProvider.class))
        .hasSameSizeAs(TestRun.all(GraphFormatProvider.class));
    assertThat(tjoins.providers(ResultWriterProvider.class))
        .hasSameSizeAs(TestRun.all(ResultWriterProvider.class));
  }

  @Test
  void aPathThatHoldsNoPluginIsReported() throws IOException {
    assertThat(builder().build().pluginProblems()).isEmpty();
    jars.jar(folder.resolve("guava.jar"), null, GUAVA);
    assertThat(builder().build().pluginProblems())
        .singleElement()
        .asString()
        .contains("no provider is registered");
    assertThat(refusal(builder().plugin(folder.resolve("typo")))).contains("typo does not exist");
  }

  @Test
  void installingAPluginChoosesNothing() throws IOException {
    Path jar = flowJar("p.Pushy");
    TJoins twice = builder().plugin(jar).build();
    assertThat(twice.chosen("max-flow")).isEqualTo("dinic");
    assertThat(info(twice, "dinic").reason()).isEqualTo("default");
    assertThat(twice.pluginProblems()).isEmpty();
    TJoins chosen = builder().provider("max-flow", "aaa").build();
    assertThat(assertThrows(ProviderException.class, () -> chosen.tree(PETERSEN)))
        .hasMessageContainingAll("'aaa'", jar.toString(), "unwritten");
  }

  @Test
  void twoProvidersWithOneNameCannotBeChosen() throws IOException {
    Path jar = flowJar("p.Twin");
    TJoins byDefault = builder().build();
    assertThat(byDefault.pluginProblems())
        .singleElement()
        .asString()
        .contains(jar.toString(), "plugins-maxflow", "'dinic'");
    assertThat(assertThrows(BadInputException.class, () -> byDefault.tree(PETERSEN)))
        .hasMessageContaining(jar.toString());
    assertThat(refusal(builder().provider("max-flow", "dinic"))).contains(jar.toString());
    assertThat(builder().provider("max-flow", "push-relabel").build().tree(PETERSEN).edges())
        .hasSize(9);
  }

  @Test
  void aProviderReceivesItsSettingsAndDeclaresItsLimits() throws IOException {
    flowJar("p.Tuned");
    TJoins tjoins =
        builder()
            .provider("max-flow", "typo")
            .provider("max-flow", "tuned", "my.toml:2")
            .setting("max-flow", "tuned", "limit", "typo")
            .setting("max-flow", "tuned", "limit", "9")
            .build();
    ProviderInfo info = info(tjoins, "tuned");
    assertThat(info.values()).isEqualTo(Map.of("limit", "9", "mood", "calm"));
    assertThat(info.limits()).containsEntry("largest-total", "9");
    assertThat(info.reason()).isEqualTo("my.toml:2");
    assertThat(assertThrows(BadInputException.class, () -> tjoins.tree(PETERSEN)))
        .hasMessageContaining("add up to 9");
  }

  @Test
  void aBadConfigurationIsRefusedWithTheValidChoices() throws IOException {
    flowJar("p.Tuned");
    assertThat(refusal(builder().provider("flow", "dinic", "my.toml:1")))
        .contains("my.toml:1: ", "max-flow, gomory-hu");
    assertThat(refusal(builder().provider("max-flow", "dinc")))
        .contains("'dinc'", "dinic", "tuned");
    assertThat(refusal(builder().provider("graph-format", "dimacs"))).contains("for each file");
    assertThat(refusal(builder().setting("max-flow", "tuned", "limt", "1")))
        .contains("'limt'", "limit, mood");
    assertThat(
            refusal(
                builder()
                    .setting("max-flow", "tuned", "limit", "lots", "my.toml:5")
                    .provider("max-flow", "tuned", "my.toml:9")))
        .contains("my.toml:5: [max-flow.tuned]", "lots");
    assertThat(
            assertThrows(
                ProviderException.class,
                builder().setting("max-flow", "tuned", "mood", "angry")::build))
        .hasMessageContainingAll("p.Tuned.jar", "failed to start", "sulking");
  }
}
