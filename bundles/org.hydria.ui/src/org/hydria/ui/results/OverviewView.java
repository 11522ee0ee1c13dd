package org.hydria.ui.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.part.ViewPart;
import org.hydria.core.Contributions;
import org.hydria.core.Progress;
import org.hydria.core.review.Review;
import org.hydria.ui.commands.Opening;
import org.hydria.ui.editor.Notice;
import org.hydria.workspace.Jobs;
import org.hydria.workspace.Projects;

/** Every model of the workspace as it is saved, with its findings and its cost. */
public final class OverviewView extends ViewPart {
  public static final String ID = "org.hydria.ui.overview";
  private static final long DELAY_MS = 300;

  private final Map<IFile, Review> reviews = new ConcurrentHashMap<>();
  private Composite area;
  private List<List<Object>> shown;

  @Override
  public void createPartControl(Composite parent) {
    area = parent;
    Notice.waiting(new Composite(parent, SWT.NONE), "Checking the models…");
    Display display = parent.getDisplay();
    Job job =
        Jobs.create(
            "Updating the overview",
            progress -> {
              Map<String, IFile> files = new TreeMap<>();
              Projects.models()
                  .forEach(file -> files.put(file.getFullPath().makeRelative().toString(), file));
              reviews.keySet().retainAll(files.values());
              org.hydria.core.calculation.Table table = Review.overview(List.of(), Path::toString);
              files.forEach(
                  (name, file) ->
                      table
                          .rows()
                          .addAll(
                              Review.overview(List.of(review(file, progress)), path -> name)
                                  .rows()));
              if (!display.isDisposed()) {
                display.asyncExec(() -> show(table, files));
              }
            });
    job.setSystem(true);
    IResourceChangeListener listener = event -> job.schedule(DELAY_MS);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    parent.addListener(
        SWT.Dispose,
        event -> {
          ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
          job.cancel();
        });
    job.schedule();
  }

  @Override
  public void setFocus() {
    area.setFocus();
  }

  private Review review(IFile file, Progress progress) {
    if (!reviews.containsKey(file) || !reviews.get(file).isCurrent()) {
      reviews.put(
          file, Review.of(Projects.pathOf(file), true, Contributions.installed(), progress));
    }
    return reviews.get(file);
  }

  private void show(org.hydria.core.calculation.Table table, Map<String, IFile> files) {
    if (area.isDisposed() || table.rows().equals(shown)) {
      return;
    }
    shown = table.rows();
    Stream.of(area.getChildren()).forEach(Widget::dispose);
    var chosen = new AtomicReference<IFile>();
    ResultGrid.create(area, table, name -> chosen.set(files.get(name)))
        .addListener(
            SWT.DefaultSelection,
            event ->
                Optional.ofNullable(chosen.get())
                    .ifPresent(
                        file -> Opening.open(getSite().getPage(), file.getName(), () -> file)));
    area.layout();
  }
}
