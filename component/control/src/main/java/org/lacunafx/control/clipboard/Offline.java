package org.lacunafx.control.clipboard;

import java.io.IOException;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one thread off the web for one call. JavaFX has no way to ask a clipboard for its bitmap
 * without also downloading, if there is none, the picture that its HTML points at. Java asks the
 * proxy selector before it so much as looks up a host, so that is where to refuse.
 */
final class Offline extends ProxySelector {
  private final @Nullable ProxySelector usual = getDefault();
  private volatile @Nullable Thread barred = Thread.currentThread();

  private Offline() {}

  static <T> T get(Supplier<T> call) {
    Offline offline = new Offline();
    setDefault(offline);
    try {
      return call.get();
    } finally {
      offline.barred = null; // Another thread may have kept hold of it.
      if (offline.equals(getDefault())) {
        setDefault(offline.usual);
      }
    }
  }

  @Override
  public List<Proxy> select(URI address) {
    if (Thread.currentThread().equals(barred)) {
      throw new IllegalArgumentException("A paste fetches nothing, so not " + address);
    }
    return usual == null ? List.of(Proxy.NO_PROXY) : usual.select(address);
  }

  @Override
  public void connectFailed(URI address, SocketAddress proxy, IOException failure) {
    if (usual != null) {
      usual.connectFailed(address, proxy, failure);
    }
  }
}
