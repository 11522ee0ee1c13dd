import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Generates the model and edit code afresh. The one argument is the folder of bundles. */
public final class GenerateModel {
  private static final String GENMODEL = "org.hydria.model/model/hydria.genmodel";

  public static void main(String[] args) throws IOException {
    Path bundles = Path.of(args[0]).toRealPath();
    for (String bundle : List.of("org.hydria.model", "org.hydria.model.edit")) {
      Path folder = bundles.resolve(bundle);
      deleteTree(folder.resolve("src-gen"));
      Files.deleteIfExists(folder.resolve("plugin.properties"));
      EcorePlugin.getPlatformResourceMap().put(bundle, URI.createFileURI(folder + "/"));
    }
    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    GenModel model = load();
    require(model.diagnose());
    var generator = new Generator();
    generator.setInput(model);
    for (String project :
        List.of(
            GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE,
            GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE)) {
      require(generator.generate(model, project, new BasicMonitor()));
    }
  }

  private static GenModel load() {
    var resources = new ResourceSetImpl();
    resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    var resource = resources.getResource(URI.createPlatformResourceURI(GENMODEL, true), true);
    var model = (GenModel) resource.getContents().get(0);
    model.reconcile();
    model.setCanGenerate(true);
    return model;
  }

  /** The generator merges into what it finds, which would keep classes that the model has lost. */
  private static void deleteTree(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (var paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  private static void require(Diagnostic outcome) {
    if (outcome.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(outcome.toString());
    }
  }
}
