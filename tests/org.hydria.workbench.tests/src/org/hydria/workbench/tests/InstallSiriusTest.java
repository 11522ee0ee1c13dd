package org.hydria.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.ServiceCaller;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.repository.IRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.hydria.core.calculation.UsageException;
import org.hydria.sirius.Sirius;
import org.hydria.sirius.install.Installer;
import org.hydria.sirius.install.Sites;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

/** Open in Sirius offers to install it, and a site that won't do changes nothing. */
class InstallSiriusTest extends WorkbenchCase {
  private static String refusalOf(String sites) {
    List<String> said = new ArrayList<>();
    ServiceCaller.callOnce(
        InstallSiriusTest.class,
        IProvisioningAgent.class,
        agent -> {
          IMetadataRepositoryManager manager = agent.getService(IMetadataRepositoryManager.class);
          URI[] before = manager.getKnownRepositories(IRepositoryManager.REPOSITORIES_ALL);
          said.add(
              assertThrows(
                      UsageException.class,
                      () ->
                          new Installer(agent)
                              .install(Sites.parse(sites), new NullProgressMonitor()))
                  .getMessage());
          assertEquals(
              Set.of(before),
              Set.of(manager.getKnownRepositories(IRepositoryManager.REPOSITORIES_ALL)));
        });
    return said.get(0);
  }

  @Test
  void withoutSiriusTheCommandOffersToInstallIt() throws Exception {
    Assumptions.assumeFalse(Sirius.isInstalled());
    open(write("town.hydria", sikinos()));
    assertTrue(
        answering("Cancel", () -> pick("Model", "Open in Sirius"))
            .contains("Hydria can install it from these sites"));
    assertFalse(project.getFile("town.aird").exists());
  }

  @Test
  void aSiteThatCantBeReachedIsNamed() {
    String folder = project.getLocation().append("δεν υπάρχει").toOSString();
    assertTrue(refusalOf(folder).startsWith(folder + " could not be reached"));
  }

  @Test
  void aSiteWithoutSiriusIsRefused() throws Exception {
    write(
        "content.xml",
        """
        <?xml version='1.0' encoding='UTF-8'?>
        <?metadataRepository version='1.2.0'?>
        <repository name='Empty' version='1'
            type='org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository'/>
        """);
    assertEquals(
        "None of these sites has org.eclipse.sirius.runtime in version 7.4.",
        refusalOf(project.getLocation().toOSString()));
  }

  @Test
  void sitesAreAddressesFoldersOrZipFiles() {
    assertEquals(
        List.of("https://example.org/p2/", "file:/no/such%20folder", "jar:file:/no/site.zip!/"),
        Sites.parse(" https://example.org/p2/\r\n\n\"/no/such folder\"\n/no/site.zip").stream()
            .map(URI::toString)
            .toList());
    assertThrows(UsageException.class, () -> Sites.parse(" \n"));
  }
}
