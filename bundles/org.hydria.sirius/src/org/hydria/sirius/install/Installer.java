package org.hydria.sirius.install;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.engine.ProvisioningContext;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.VersionRange;
import org.eclipse.equinox.p2.operations.InstallOperation;
import org.eclipse.equinox.p2.operations.ProvisioningSession;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.IRepositoryManager;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepository;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.text.Message;

/**
 * Installs Sirius's features through p2, from the given sites and no others. An installation that
 * fails installs nothing, and the sites are not added to those of Install New Software.
 */
public final class Installer {
  private static final List<String> FEATURES =
      List.of(
          "org.eclipse.sirius.runtime",
          "org.eclipse.sirius.runtime.ide.ui",
          "org.eclipse.sirius.runtime.aql");

  /** Hydria reaches into Sirius by reflection, so it takes only the release that it knows. */
  private static final VersionRange VERSIONS = VersionRange.create("[7.4.0,7.5.0)");

  private static final int MOST_REASONS = 4;
  private static final int LONGEST_REASON = 160;

  private final IProvisioningAgent agent;
  private final IMetadataRepositoryManager metadata;
  private final IArtifactRepositoryManager artifacts;

  public Installer(IProvisioningAgent agent) {
    this.agent = agent;
    metadata = agent.getService(IMetadataRepositoryManager.class);
    artifacts = agent.getService(IArtifactRepositoryManager.class);
  }

  /**
   * Sirius can be used after a restart.
   *
   * @throws UsageException with a message for the user
   * @throws OperationCanceledException if the user cancels
   */
  public void install(List<URI> sites, IProgressMonitor monitor) {
    SubMonitor progress = SubMonitor.convert(monitor, sites.size() + 9);
    Runnable forgetMetadata = restorer(metadata);
    Runnable forgetArtifacts = restorer(artifacts);
    try {
      List<IMetadataRepository> loaded = new ArrayList<>();
      sites.forEach(site -> loaded.add(load(site, progress.split(1))));
      var operation =
          new InstallOperation(
              new ProvisioningSession(agent),
              FEATURES.stream().map(feature -> find(feature, loaded)).toList());
      var context = new ProvisioningContext(agent);
      context.setMetadataRepositories(sites.toArray(URI[]::new));
      context.setArtifactRepositories(sites.toArray(URI[]::new));
      operation.setProvisioningContext(context);
      require(
          operation.resolveModal(progress.split(1)),
          Message.of(
              "These sites lack something that Sirius needs, or it does not fit this Hydria."));
      require(
          operation.getProvisioningJob(null).runModal(progress.split(8)),
          Message.of("Sirius could not be downloaded and installed."));
    } finally {
      forgetMetadata.run();
      forgetArtifacts.run();
    }
  }

  /** What is returned removes the sites that have been added since, those that sites name too. */
  private static Runnable restorer(IRepositoryManager<?> manager) {
    List<URI> known = knownTo(manager);
    return () ->
        knownTo(manager).stream()
            .filter(site -> !known.contains(site))
            .forEach(manager::removeRepository);
  }

  private static List<URI> knownTo(IRepositoryManager<?> manager) {
    return Stream.of(IRepositoryManager.REPOSITORIES_ALL, IRepositoryManager.REPOSITORIES_DISABLED)
        .flatMap(flags -> Stream.of(manager.getKnownRepositories(flags)))
        .toList();
  }

  private IMetadataRepository load(URI site, IProgressMonitor monitor) {
    try {
      // A refresh, unlike a load, tries again a site that could not be reached before.
      metadata.addRepository(site);
      return metadata.refreshRepository(site, monitor);
    } catch (ProvisionException e) {
      throw new UsageException(
          Message.of(
              "{0} could not be reached, or is not a p2 site. Check the address and the network.",
              Sites.show(site)));
    }
  }

  private static IInstallableUnit find(String feature, List<IMetadataRepository> sites) {
    Optional<IInstallableUnit> latest =
        sites.stream()
            .flatMap(
                site ->
                    site
                        .query(QueryUtil.createIUQuery(feature + ".feature.group", VERSIONS), null)
                        .toSet()
                        .stream())
            .max(IInstallableUnit::compareTo);
    return latest.orElseThrow(
        () ->
            new UsageException(Message.of("None of these sites has {0} in version 7.4.", feature)));
  }

  private static void require(IStatus status, Message failure) {
    if (status.matches(IStatus.CANCEL)) {
      throw new OperationCanceledException();
    } else if (status.matches(IStatus.ERROR)) {
      throw new UsageException(
          Message.of(
              "{0}\n\n{1}",
              failure,
              reasons(status)
                  .distinct()
                  .limit(MOST_REASONS)
                  .map(reason -> reason.replaceFirst("(?s)(.{" + LONGEST_REASON + "}).+", "$1…"))
                  .collect(Collectors.joining("\n"))));
    }
  }

  private static Stream<String> reasons(IStatus status) {
    return status.getChildren().length == 0
        ? Stream.of(status.getMessage()).filter(text -> !text.startsWith("session context"))
        : Stream.of(status.getChildren()).flatMap(Installer::reasons);
  }
}
