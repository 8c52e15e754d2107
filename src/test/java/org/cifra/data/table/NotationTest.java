package org.cifra.data.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.cifra.plan.source.DataSource.DateOrder;
import org.cifra.plan.source.DataSource.DecimalMark;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1,234.5 | POINT | 1234.5",
        "1.234,5 | COMMA | 1234.5",
        "1 234,5 | COMMA | 1234.5",
        "1'234'567 | POINT | 1234567",
        "−0,5 | COMMA | -0.5",
        "1,5E3 | COMMA | 1500",
        "１２．５ | POINT | 12.5",
        "12,34,567 | POINT | 1234567",
        "123,45,678 | POINT | NaN",
        "0,123 | POINT | NaN",
        "12,34 | POINT | NaN",
        "1.5 | COMMA | NaN",
        "1,234,56 | POINT | NaN"
      })
  void numbers(String cell, DecimalMark mark, double expected) {
    assertThat(Double.valueOf(NumberText.parse(cell, mark).orElse(Double.NaN)))
        .isEqualTo(Double.valueOf(expected));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021-01-04",
        "2021/1/4",
        "20210104",
        "２０２１／０１／０４",
        "2021年1月4日",
        "2021-01-04T23:59:00Z",
        "2021-01-04 00:00",
        "04JAN2021",
        "04jan21",
        "04JAN2021:13:00:00",
        "4-Jan-2021",
        "4 January 2021",
        "Jan 4, 2021",
        "4.1.2021",
        "04/01/21",
        "04/01/2021 1:30 PM"
      })
  void theFourthOfJanuary(String cell) {
    assertThat(DateText.parse(cell, DateOrder.DAY_FIRST)).contains(LocalDate.of(2021, 1, 4));
  }

  @ParameterizedTest
  @CsvSource({
    "2021-03, true",
    "2021, true",
    "2021-03-UNK, true",
    "UNMAR2021, true",
    "MAR2021, true",
    "03/2021, true",
    "2021-02-30, false",
    "44200, false",
    "soon, false"
  })
  void whatIsNoWholeDate(String cell, boolean partial) {
    assertThat(DateText.parse(cell, DateOrder.DAY_FIRST)).isEmpty();
    assertThat(DateText.partial(cell)).isEqualTo(partial);
  }
}
