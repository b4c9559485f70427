package qf;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Locale;

/** Loads the native library out of the jar, or from the path in the property qf.library. */
final class NativeLoader {
  private static final String PLATFORM = platform();
  private static final String FILE_NAME = System.mapLibraryName("qf_jni");
  private static final String COPY_PREFIX = "qf_jni-";
  private static final String ADVICE = "Build " + FILE_NAME + " from qf's source, with CMake and "
      + "-DQF_BUILD_JAVA=ON, and start Java with -Dqf.library=PATH";

  private NativeLoader() {}

  static void load() {
    String given = System.getProperty("qf.library", "");
    if (!given.isEmpty()) {
      load(new File(given));
      return;
    }
    String resource = "runtimes/" + PLATFORM + "/native/" + FILE_NAME;
    try (InputStream library = NativeLoader.class.getResourceAsStream(resource)) {
      if (library == null) {
        throw failure("this qf jar has no native library for " + PLATFORM + ". " + ADVICE, null);
      }
      loadCopy(library);
    } catch (IOException cause) {
      throw failure("qf cannot unpack itself in java.io.tmpdir: " + cause, cause);
    }
  }

  // Each class loader gets a copy of its own, since the JVM gives one file to one loader only.
  // Windows removes no file that is loaded or open, so there each start removes the copies of the
  // programs that have ended, and this copy stays open until it is loaded.
  @SuppressWarnings("try")
  private static void loadCopy(InputStream library) throws IOException {
    File copy =
        Files.createTempFile(COPY_PREFIX, FILE_NAME.substring(FILE_NAME.indexOf('.'))).toFile();
    try (OutputStream out = new FileOutputStream(copy);
         InputStream hold = new FileInputStream(copy)) {
      library.transferTo(out);
      out.close();
      load(copy);
    } finally {
      if (!copy.delete() && PLATFORM.startsWith("win-")) {
        removeUnusedCopies(copy.getParentFile());
      }
    }
  }

  private static void removeUnusedCopies(File folder) {
    File[] copies =
        folder.listFiles((parent, name) -> name.startsWith(COPY_PREFIX) && name.endsWith(".dll"));
    for (File copy : copies == null ? new File[0] : copies) {
      copy.delete();
    }
  }

  private static void load(File file) {
    try {
      System.load(file.getAbsolutePath());
    } catch (UnsatisfiedLinkError cause) {
      throw failure("qf cannot load its native library on " + PLATFORM + ": " + cause.getMessage()
              + ". " + ADVICE,
          cause);
    }
  }

  private static UnsatisfiedLinkError failure(String message, Throwable cause) {
    UnsatisfiedLinkError error = new UnsatisfiedLinkError(message);
    error.initCause(cause);
    return error;
  }

  /** Such as linux-x64, linux-arm64 or win-x64. */
  private static String platform() {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String processor = System.getProperty("os.arch").toLowerCase(Locale.ROOT);
    return system.replaceFirst("^windows.*", "win").replaceFirst("^mac.*", "osx") + "-"
        + processor.replaceFirst("^(amd64|x86_64)$", "x64").replace("aarch64", "arm64");
  }
}
