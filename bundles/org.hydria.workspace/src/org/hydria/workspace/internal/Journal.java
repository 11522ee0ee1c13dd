package org.hydria.workspace.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.model.Design;

/**
 * Notes how to reverse each change to a design. EMF's own recorder won't do: it takes deleted
 * objects into its description, where a reference to one would no longer look broken.
 */
public final class Journal extends EContentAdapter {
  private @Nullable List<Runnable> reversals;

  public Journal(Design design) {
    design.eAdapters().add(this);
  }

  /**
   * Runs a change, and returns the change that reverses it, or nothing if it changed nothing. A
   * change that throws is reversed first.
   */
  public Optional<Runnable> record(Runnable change) {
    List<Runnable> steps = new ArrayList<>();
    Runnable reversal =
        () -> {
          for (int i = steps.size() - 1; i >= 0; i--) {
            steps.get(i).run();
          }
        };
    reversals = steps;
    try {
      change.run();
    } catch (RuntimeException e) {
      reversals = null;
      reversal.run();
      throw e;
    }
    reversals = null;
    return steps.isEmpty() ? Optional.empty() : Optional.of(reversal);
  }

  @Override
  public void notifyChanged(@Nullable Notification change) {
    super.notifyChanged(change);
    List<Runnable> steps = reversals;
    if (steps != null
        && change != null
        && isReal(change)
        && change.getFeature() instanceof EStructuralFeature feature) {
      var object = (EObject) change.getNotifier();
      Object old = change.getOldValue();
      steps.add(
          feature.isMany()
              ? reversal(change, listOf(object, feature))
              : () -> object.eSet(feature, old));
    }
  }

  /** What has been removed stays watched, since the same change may go on to alter it. */
  @Override
  protected void removeAdapter(@Nullable Notifier removed) {}

  /** Clearing an empty list is announced too. */
  private static boolean isReal(Notification change) {
    return !change.isTouch()
        && !(change.getOldValue() instanceof Collection<?> removed && removed.isEmpty());
  }

  private static Runnable reversal(Notification change, EList<Object> list) {
    int at = change.getPosition();
    Object old = change.getOldValue();
    Object now = change.getNewValue();
    return switch (change.getEventType()) {
      case Notification.ADD -> () -> list.remove(at);
      case Notification.REMOVE -> () -> restore(list, at, old);
      case Notification.MOVE -> () -> list.move(((Integer) old).intValue(), at);
      case Notification.SET -> () -> list.set(at, old);
      case Notification.ADD_MANY -> {
        int count = ((Collection<?>) now).size();
        yield () -> IntStream.range(0, count).forEach(i -> list.remove(at + count - 1 - i));
      }
      default -> {
        // Many were removed. Their positions are given unless the list was cleared.
        Object[] removed = ((Collection<?>) old).toArray();
        yield () ->
            IntStream.range(0, removed.length)
                .forEach(
                    i ->
                        restore(
                            list, now instanceof int[] positions ? positions[i] : i, removed[i]));
      }
    };
  }

  /** Adds without the list's search for duplicates, which would make a large undo quadratic. */
  private static void restore(EList<Object> list, int at, Object member) {
    ((InternalEList<Object>) list).addUnique(at, member);
  }

  @SuppressWarnings("unchecked")
  private static EList<Object> listOf(EObject object, EStructuralFeature feature) {
    return (EList<Object>) object.eGet(feature);
  }
}
