package org.hydria.ui.outline;

import static org.hydria.model.HydriaPackage.Literals.ANNOTATED__PLUGIN_DATA;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.hydria.model.Design;
import org.hydria.model.Element;

/** The design, its settings and a folder for each of its lists. */
final class DesignTree implements ITreeContentProvider {
  @Override
  public Object[] getElements(Object input) {
    var design = (Design) input;
    Stream<Object> parts =
        design.eClass().getEAllContainments().stream()
            .filter(home -> home != ANNOTATED__PLUGIN_DATA)
            .map(
                home -> home.isMany() ? new Folder(design, home, Folder.WHOLE) : design.eGet(home));
    return parts.filter(Objects::nonNull).toArray();
  }

  @Override
  public Object[] getChildren(Object parent) {
    return parent instanceof Folder folder ? folder.children() : new Object[0];
  }

  @Override
  public Object getParent(Object element) {
    if (element instanceof Folder folder) {
      return folder.slice() == Folder.WHOLE
          ? null
          : new Folder(folder.design(), folder.list(), Folder.WHOLE);
    }
    return element instanceof Element part && part.eContainer() instanceof Design
        ? Folder.of(part)
        : null;
  }

  @Override
  public boolean hasChildren(Object element) {
    return getChildren(element).length > 0;
  }
}
