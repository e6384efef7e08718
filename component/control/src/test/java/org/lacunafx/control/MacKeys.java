package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.javafx.PlatformUtil;
import java.lang.reflect.Field;
import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.Text;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.lacunafx.control.support.OperatingSystem;
import org.testfx.api.FxToolkit;
import org.testfx.framework.junit5.ApplicationTest;

/**
 * With {@code -Pmac-keys}, makes JavaFX, TestFX and the editor use the keys of macOS. Setting
 * {@code os.name} for the whole run will not do, since JavaFX would look for macOS's native
 * libraries.
 */
public final class MacKeys implements BeforeAllCallback {
  @Override
  public void beforeAll(ExtensionContext context) throws Exception {
    if (!ApplicationTest.class.isAssignableFrom(context.getRequiredTestClass())
        || PlatformUtil.isMac()) {
      return;
    }
    String real = System.getProperty("os.name");
    System.setProperty("os.name", "Mac OS X");
    for (String reader :
        List.of(OperatingSystem.class.getName(), "org.testfx.robot.impl.KeyboardRobotImpl")) {
      Class.forName(reader);
    }
    System.setProperty("os.name", real);
    FxToolkit.registerPrimaryStage();
    FxToolkit.setupFixture(() -> new Text("Loads this system's fonts").getLayoutBounds());
    setTrue(PlatformUtil.class.getDeclaredField("MAC"));
    assertEquals(OperatingSystem.MAC, OperatingSystem.CURRENT);
    assertTrue(
        new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.A, false, false, false, true)
            .isShortcutDown());
  }

  /** Only Unsafe can set a constant. It is used by reflection, or the compiler would warn. */
  private static void setTrue(Field constant) throws ReflectiveOperationException {
    Class<?> type = Class.forName("sun.misc.Unsafe");
    Field instance = type.getDeclaredField("theUnsafe");
    instance.setAccessible(true);
    Object unsafe = instance.get(null);
    type.getMethod("putBoolean", Object.class, long.class, boolean.class)
        .invoke(
            unsafe,
            type.getMethod("staticFieldBase", Field.class).invoke(unsafe, constant),
            type.getMethod("staticFieldOffset", Field.class).invoke(unsafe, constant),
            true);
  }
}
