package lydown.manuscript.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import lydown.manuscript.ScanLook;
import lydown.manuscript.scan.MadeScans.Encoding;
import lydown.manuscript.scan.ScanPages.PagePicture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScanPagesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Encoding.class)
  void readsTheEncodingsOfLibraries(Encoding encoding) throws IOException {
    Path pdf =
        MadeScans.pdf(folder.resolve("scan.pdf"), encoding, List.of(MadeScans.ruled(3, 2)), 2);
    try (ScanPages scan = new ScanPages(pdf)) {
      assertThat(scan.pages()).isEqualTo(2);
      assertThat(scan.systems(1, 0).all())
          .extracting(it -> it.staves().size())
          .containsExactly(2, 2, 2);
      PagePicture turned = scan.picture(1, ScanLook.PLAIN, 300);
      assertThat(turned.width()).isEqualTo(300);
      assertThat(turned.pixels().get(0)).isEqualTo(0xFFFFFFFF);
    }
  }

  @Test
  void aFolderOfPicturesIsInTheOrderOfTheirNumbers() throws IOException {
    ImageIO.write(MadeScans.ruled(4, 1), "tiff", folder.resolve("leaf10.TIF").toFile());
    ImageIO.write(MadeScans.ruled(2, 1), "jpg", folder.resolve("leaf9.jpg").toFile());
    Files.writeString(folder.resolve("._leaf9.jpg"), "what macOS leaves behind");
    try (ScanPages scan = new ScanPages(folder)) {
      assertThat(scan.pages()).isEqualTo(2);
      assertThat(scan.systems(0, 0).all()).hasSize(2);
      assertThat(scan.systems(1, 0).all()).hasSize(4);
      PagePicture turned = scan.picture(1, ScanLook.PLAIN.withPageTurn(1, 90), 600);
      assertThat(List.of(turned.width(), turned.height())).containsExactly(600, 425);
    }
  }

  @Test
  void damageIsToldRatherThanShownAsABlankPage() throws IOException {
    Path pdf =
        MadeScans.pdf(
            folder.resolve("scan.pdf"), Encoding.JPEG_2000, List.of(MadeScans.ruled(1, 1)), 1);
    String whole = Files.readString(pdf, StandardCharsets.ISO_8859_1);
    Map<String, String> reasons =
        Map.of(
            whole.replace("jp2c", "junk"),
            "damaged",
            whole.substring(0, 300),
            "damaged",
            "",
            "neither a PDF nor a picture");
    for (Map.Entry<String, String> each : reasons.entrySet()) {
      Files.writeString(pdf, each.getKey(), StandardCharsets.ISO_8859_1);
      try (ScanPages scan = new ScanPages(pdf)) {
        assertThatThrownBy(() -> scan.systems(0, 0))
            .isInstanceOf(IOException.class)
            .hasMessageContaining(each.getValue());
      }
    }
  }
}
