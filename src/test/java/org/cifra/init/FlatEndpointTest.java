package org.cifra.init;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A drafted endpoint has the right columns and codes, and names what it leaves out. */
class FlatEndpointTest {
  @TempDir Path folder;

  private StartingPlan.Drafted draft(String data) {
    return StartingPlan.of(
        List.of(new Study(folder).write("data.csv", data)), null, folder.resolve("plan.yaml"));
  }

  @Test
  void aStatusBesideDatesIsUsedOrNamed() {
    String data =
        "id,entry,last,outcome\n"
            + "1,2021-01-01,2021-03-01,Relapse\n"
            + "2,2021-01-02,2021-04-01,Dead\n"
            + "3,2021-01-03,2021-05-01,Alive\n";
    Output output = new Study(folder).run(draft(data).text(), data);
    assertThat(output.value("first-event,,events,,dead,,,,n")).isEqualTo(1);
    assertThat(output.value("first-event,,events,,relapse,,,,n")).isEqualTo(1);
    String dated =
        data.replace("outcome", "outcome,reldt")
            .replace("Relapse", "Relapse,2021-02-01")
            .replaceAll("Dead|Alive", "$0,");
    assertThat(draft(dated).text()).contains("death: {at: last, when: {outcome: [Dead]}}");
    assertThat(
            draft(dated.replace("Relapse", "1").replace("Dead", "2").replace("Alive", "0")).notes())
        .anyMatch(note -> note.contains("\"outcome\""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rtime,recur,dtime,death | dtime | death",
        "pfs_days,pfs_event,os_days,died | pfs_days | pfs_event",
        "dfs_days,relapse,os_days,death | os_days | death",
        "rtime,recur,weight,death | rtime | recur",
        "pfs_days,site,os_days,os_event | os_days | os_event"
      })
  void aTimeGoesWithItsOwnStatus(String header, String time, String status) {
    assertThat(draft(header + "\n10,1,30,1\n20,0,20,0\n15,1,40,0\n25,0,25,1\n").text())
        .contains("{column: " + time + ",", "status: " + status + " ");
  }

  @Test
  void repeatedIdsAreNamedAndStopThePlan() {
    String data = "id,etype,days,status\n1,1,5,1\n1,2,9,0\n2,1,6,0\n2,2,6,0\n3,1,7,1\n3,2,8,1\n";
    StartingPlan.Drafted drafted = draft(data);
    assertThat(drafted.notes()).anyMatch(note -> note.contains("3 subjects in 6 rows"));
    assertThat(new Study(folder).faults(drafted.text(), data))
        .singleElement()
        .asString()
        .contains("\"etype\" tells them apart");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "event_free",
        "In remission",
        "Remission",
        "no_event",
        "Disease-free",
        "NED",
        "Withdrawn"
      })
  void whatIsNoEventIsNoCause(String code) {
    assertThat(draft("days,status\n5," + code + "\n6,Relapse\n7,\"Died, disease-free\"\n").text())
        .contains("censored: [" + code + "]");
  }

  @Test
  void theUntreatedAreAnArmAndTheReference() {
    assertThat(draft(Study.DATA.replace(",B,", ",Untreated,")).text())
        .contains("arms: [Untreated, A]");
  }
}
