package org.lacunafx.control.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanPropertyBase;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectPropertyBase;
import org.lacunafx.control.support.Faults;

/**
 * Read-only properties that store nothing. Reading one gives the truth, even inside a transaction,
 * and its listeners hear of a change when {@link #publish} is called.
 */
final class DerivedProperties {
  /** Remembers what listeners were last told, and whether anyone has read something else since. */
  private static final class Source<T> {
    private final Supplier<T> value;
    private T published;
    private boolean strayed;

    Source(Supplier<T> value) {
      this.value = value;
      this.published = value.get();
    }

    T read() {
      T now = value.get();
      if (now.equals(published)) {
        return published;
      }
      strayed = true;
      return now;
    }

    boolean advance() {
      published = read();
      boolean changed = strayed;
      strayed = false;
      return changed;
    }
  }

  private final Object bean;
  private final List<Runnable> publishers = new ArrayList<>();

  DerivedProperties(Object bean) {
    this.bean = bean;
  }

  <T> ReadOnlyObjectProperty<T> object(String name, Supplier<T> value) {
    Source<T> source = new Source<>(value);
    return new ReadOnlyObjectPropertyBase<>() {
      {
        onChange(source, this::fireValueChangedEvent);
      }

      @Override
      public T get() {
        return source.read();
      }

      @Override
      public Object getBean() {
        return bean;
      }

      @Override
      public String getName() {
        return name;
      }
    };
  }

  ReadOnlyBooleanProperty flag(String name, Supplier<Boolean> value) {
    Source<Boolean> source = new Source<>(value);
    return new ReadOnlyBooleanPropertyBase() {
      {
        onChange(source, this::fireValueChangedEvent);
      }

      @Override
      public boolean get() {
        return source.read();
      }

      @Override
      public Object getBean() {
        return bean;
      }

      @Override
      public String getName() {
        return name;
      }
    };
  }

  void add(Runnable publisher) {
    publishers.add(publisher);
  }

  void publish() {
    for (int i = 0; i < publishers.size(); i++) { // A listener may ask for another property.
      Faults.guard(publishers.get(i));
    }
  }

  private void onChange(Source<?> source, Runnable fire) {
    publishers.add(
        () -> {
          if (source.advance()) {
            fire.run();
          }
        });
  }
}
