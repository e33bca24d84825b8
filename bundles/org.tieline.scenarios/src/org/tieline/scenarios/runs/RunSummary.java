package org.tieline.scenarios.runs;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tieline.base.Wording;
import org.tieline.study.PreparedStudy;
import org.tieline.study.result.Check;
import org.tieline.study.result.Status;
import org.tieline.study.result.StudyResult;
import org.tieline.study.shard.Bytes;

/**
 * What is kept of one run.
 *
 * @param failure why it has no numbers to rely on; empty text if it has
 */
public record RunSummary(
        Status status,
        String failure,
        List<String> alarms,
        List<String> warnings,
        List<String> assumptions,
        Map<Measure, Double> values) {
    /** Part of the name of a kept run. It changes with what is kept, so that an older file is not taken up. */
    static final String LAYOUT = "2";

    static RunSummary failed(Status status, String failure) {
        return new RunSummary(status, failure, List.of(), List.of(), List.of(), Map.of());
    }

    static RunSummary of(PreparedStudy study, StudyResult result) {
        List<String> failed = result.checks().stream()
                .filter(it -> !it.passed())
                .map(Check::name)
                .toList();
        if (!failed.isEmpty()) {
            return failed(result.checkedStatus(), "These checks have failed: " + Wording.list(failed) + ".");
        }
        Map<Measure, Double> values = new LinkedHashMap<>();
        result.metrics().forEach(it -> values.put(Measure.ofStudy(it.name(), it.label(), it.unit()), it.value()));
        new MarketMeasures(study.data().grid(), result, values).add();
        return new RunSummary(
                result.status(),
                "",
                result.alarms(),
                result.warningsWith(study.warnings()),
                result.assumptions(),
                values);
    }

    public boolean hasFailed() {
        return !failure.isEmpty();
    }

    void write(DataOutput out) throws IOException {
        Bytes.writeTexts(out, List.of(status.word(), failure));
        Bytes.writeTexts(out, alarms);
        Bytes.writeTexts(out, warnings);
        Bytes.writeTexts(out, assumptions);
        out.writeInt(values.size());
        for (Map.Entry<Measure, Double> entry : values.entrySet()) {
            Measure measure = entry.getKey();
            Bytes.writeTexts(
                    out,
                    List.of(measure.group().name(), measure.of(), measure.name(), measure.label(), measure.unit()));
            out.writeBoolean(measure.nilIfAbsent());
            out.writeDouble(entry.getValue());
        }
    }

    static RunSummary read(DataInput in) throws IOException {
        List<String> outcome = Bytes.readTexts(in);
        RunSummary run = new RunSummary(
                Status.of(outcome.get(0)),
                outcome.get(1),
                Bytes.readTexts(in),
                Bytes.readTexts(in),
                Bytes.readTexts(in),
                new LinkedHashMap<>());
        for (int left = in.readInt(); left > 0; left--) {
            List<String> texts = Bytes.readTexts(in);
            run.values.put(
                    new Measure(
                            Measure.Group.valueOf(texts.get(0)),
                            texts.get(1),
                            texts.get(2),
                            texts.get(3),
                            texts.get(4),
                            in.readBoolean()),
                    in.readDouble());
        }
        return run;
    }
}
