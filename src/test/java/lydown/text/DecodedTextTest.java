package lydown.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodedTextTest {
  private static final String TEXT = "- key: Bß\n> Grü-ße – “dir”\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void readsAndWritesBackEveryFormat(String charset, boolean marked) throws IOException {
    for (String lineEnd : new String[] {"\n", "\r\n", "\r"}) {
      byte[] stored =
          ((marked ? "\uFEFF" : "") + TEXT.replace("\n", lineEnd))
              .getBytes(Charset.forName(charset));

      DecodedText decoded = DecodedText.decode(stored);

      assertThat(decoded.text()).isEqualTo(TEXT);
      assertThat(decoded.format().encode(TEXT)).isEqualTo(stored);
    }
  }

  @Test
  void savesAsUtf8WhatTheOldEncodingCannotHold() throws IOException {
    TextFormat western = new TextFormat(Charset.forName("windows-1252"), false, "\r\n");

    assertThat(DecodedText.decode(western.encode("> שלום\n")).text()).isEqualTo("> שלום\n");
  }

  @Test
  void refusesBinaryData() {
    assertThatThrownBy(() -> DecodedText.decode(new byte[] {'P', 'K', 3, 4, 0, 0, 9}))
        .hasMessageContaining("binary");
  }
}
