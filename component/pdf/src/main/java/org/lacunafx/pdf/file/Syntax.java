package org.lacunafx.pdf.file;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Builds PDF's tokens as bytes. A number or a reference is followed by a space. */
public final class Syntax {
  private static final String HEX = "0123456789ABCDEF";
  private static final int THOUSAND = 1000;
  private static final double LARGEST = 1e9;

  private byte[] bytes = new byte[64];
  private int size;

  public Syntax() {}

  public Syntax(String start) {
    add(start);
  }

  /** Adds ASCII text as it is. */
  public Syntax add(String tokens) {
    return add(tokens.getBytes(StandardCharsets.ISO_8859_1));
  }

  public Syntax add(Syntax other) {
    return add(other.bytes, other.size);
  }

  public Syntax add(byte[] more) {
    return add(more, more.length);
  }

  private Syntax add(byte[] more, int length) {
    makeRoom(length);
    System.arraycopy(more, 0, bytes, size, length);
    size += length;
    return this;
  }

  public Syntax put(int oneByte) {
    makeRoom(1);
    bytes[size++] = (byte) oneByte;
    return this;
  }

  public Syntax integer(long value) {
    return digits(value).put(' ');
  }

  /** Adds a number, to the nearest thousandth. */
  public Syntax number(double value) {
    long thousandths = Math.round(Math.min(LARGEST, Math.abs(value)) * THOUSAND);
    if (value < 0 && thousandths > 0) {
      put('-');
    }
    digits(thousandths / THOUSAND);
    int fraction = (int) (thousandths % THOUSAND);
    if (fraction > 0) {
      put('.');
      for (int place = THOUSAND / 10; fraction > 0; place /= 10) {
        put('0' + fraction / place);
        fraction %= place;
      }
    }
    return put(' ');
  }

  public Syntax numbers(double... values) {
    for (double value : values) {
      number(value);
    }
    return this;
  }

  public Syntax reference(int object) {
    return integer(object).put('0').put(' ').put('R').put(' ');
  }

  /** Adds a text for people to read, such as a title. */
  public Syntax text(String text) {
    return string("\uFEFF".concat(text).getBytes(StandardCharsets.UTF_16BE));
  }

  public Syntax string(byte[] string) {
    put('(');
    for (byte each : string) {
      inString(each);
    }
    return put(')');
  }

  /** Adds a byte to a string that is open. */
  public void inString(byte value) {
    makeRoom(2);
    if (value == '(' || value == ')' || value == '\\' || value == '\r') {
      bytes[size++] = '\\';
    }
    bytes[size++] = value == '\r' ? (byte) 'r' : value;
  }

  /** Adds the last digits of a number in hexadecimal. */
  Syntax hex(int value, int digits) {
    for (int shift = 4 * digits - 4; shift >= 0; shift -= 4) {
      put(HEX.charAt(value >> shift & 0xF));
    }
    return this;
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }

  public byte[] toBytes() {
    return Arrays.copyOf(bytes, size);
  }

  private Syntax digits(long value) {
    if (value < 0) {
      return put('-').digits(-value);
    }
    if (value >= 10) {
      digits(value / 10);
    }
    return put('0' + (int) (value % 10));
  }

  private void makeRoom(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
    }
  }
}
