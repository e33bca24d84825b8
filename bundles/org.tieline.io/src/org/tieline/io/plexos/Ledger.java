package org.tieline.io.plexos;

import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.io.ImportAccount;
import org.tieline.io.ImportAccount.Treatment;

/** What became of each value and membership of a database, for the account of the import. */
final class Ledger {
    private record Fate(Treatment treatment, String reason) {}

    /** For what the import has not asked for, by patterns of "kind.property". All else may change the answer. */
    private static final Map<String, Fate> UNASKED = new TreeMap<>(Map.of(
            "(Report|Diagnostic|Performance|List|Layout|Company|Scenario|Model)\\..*|.*\\.(Must Report|Report .*|x|y|z)"
                    + "|.*\\.(Companies|Zone|Reference Node|Lists)",
            new Fate(Treatment.NO_EFFECT, "It only reports, describes or steers the solver."),
            ".*\\.(Formulate .*|Decomposition .*|PTDF Method|OPF Method|.*PTDF Threshold|Is Slack Bus|Reference Load"
                    + "|Random Number Seed|Internal Volume Scalar|Internal VoLL|Susceptance)",
            new Fate(Treatment.NO_EFFECT, "It steers PLEXOS's own method."),
            "(Generator|Battery|Line|Interface)\\.(FO&M Charge|Build Cost|WACC|.* Life|M.. Units (Built|Retired).*"
                    + "|Firm Capacity|Equity Charge|Debt Charge|Retirement Cost|Project Start Date|Commission Date)",
            new Fate(Treatment.NO_EFFECT, "It bears only on investment and fixed costs."),
            "Emission\\.(Fuels|Generators)(\\.Production Rate)?",
            new Fate(Treatment.NO_EFFECT, "Only CO2 is counted."),
            "Horizon\\.(Date From|Step Type|Step Count)|(LT Plan|PASA|MT Schedule)\\..*",
            new Fate(Treatment.NO_EFFECT, "It belongs to the planning phases, and the ST Schedule is what runs here."),
            "(Horizon|Production|Transmission|ST Schedule|Stochastic)\\..*|.*\\.(M.. Time To Repair|Repair Time .*)",
            new Fate(Treatment.PASSED_OVER, "Tieline uses its own method.")));

    /** Properties for which 0 is a limit, and not the lack of a value. */
    private static final String ZERO_MATTERS =
            "(?i)(Max|Include|Enforce|Fixed|Allow|RHS).*|.*(Units|Factor|Scalar|Rating|Efficiency|Commit|Rate Up).*";

    private final Database database;
    private final ImportAccount account = new ImportAccount();
    private final Map<Object, Fate> fates = new IdentityHashMap<>();
    private final Map<Entry, String> idle = new IdentityHashMap<>();
    private final Map<String, Optional<Fate>> unasked = new HashMap<>();

    Ledger(Database database) {
        this.database = database;
    }

    ImportAccount account() {
        return account;
    }

    /** For a datum or a membership, unless it has a verdict already. */
    void read(Object item) {
        fates.putIfAbsent(item, new Fate(Treatment.READ, ""));
    }

    void set(Object item, Treatment treatment, String reason) {
        fates.put(item, new Fate(treatment, reason));
    }

    /** Nothing of an object that takes no part can change the answer. */
    void idle(Entry object, String reason) {
        idle.put(object, reason);
    }

    void report(Predicate<Datum> active) {
        database.entries().forEach(entry -> {
            Optional<Fate> apart = Stream.concat(Stream.of(entry), entry.ends().stream())
                    .filter(idle::containsKey)
                    .findFirst()
                    .map(it -> new Fate(Treatment.NO_EFFECT, idle.getOrDefault(it, "")));
            if (!entry.ends().isEmpty()) {
                enter(
                        entry,
                        entry.kind(),
                        Wording.quote(entry.name()),
                        apart,
                        () -> unasked(entry.kind()).orElse(new Fate(Treatment.MISSED, "")));
            }
            entry.data()
                    .forEach(it -> enter(
                            it,
                            entry.kind() + "." + it.property(),
                            Wording.quote(entry.name()) + ": "
                                    + (it.file().isEmpty() ? Numbers.brief(it.value()) : Wording.quote(it.file())),
                            active.test(it)
                                    ? apart
                                    : Optional.of(
                                            new Fate(Treatment.NO_EFFECT, "Its Scenario is not one of the Model's.")),
                            () -> unasked(entry, it)));
        });
    }

    private void enter(Object item, String property, String example, Optional<Fate> apart, Supplier<Fate> otherwise) {
        Optional<Fate> own = Optional.ofNullable(fates.get(item));
        Fate fate = own.filter(it -> it.treatment() == Treatment.READ)
                .or(() -> apart)
                .or(() -> own)
                .orElseGet(otherwise);
        account.add(fate.treatment(), property, example, fate.reason());
    }

    private Optional<Fate> unasked(String key) {
        return unasked.computeIfAbsent(
                key,
                it -> UNASKED.entrySet().stream()
                        .filter(rule -> key.matches(rule.getKey()))
                        .map(Map.Entry::getValue)
                        .min(Comparator.comparing(Fate::treatment).reversed()));
    }

    private Fate unasked(Entry entry, Datum datum) {
        String key = entry.kind() + "." + datum.property();
        boolean neutral = datum.value() == database.defaults().getOrDefault(key, Double.NaN)
                        && !datum.property().matches("Fixed.*|RHS.*|.*Rating")
                || datum.property().startsWith("Max") && datum.value() >= Properties.INFINITE
                || datum.value() == 0
                        && !database.defaults().containsKey(key)
                        && !datum.property().matches(ZERO_MATTERS);
        Fate fate = unasked(key).orElse(new Fate(Treatment.MISSED, ""));
        if (entry.kind().matches("Data File|Timeslice|Variable")
                && datum.property().matches("(?i)Filename|Include|Profile")) {
            return new Fate(Treatment.NO_EFFECT, "No value that is read rests on it.");
        }
        return fate.treatment() != Treatment.NO_EFFECT
                        && neutral
                        && datum.file().isEmpty()
                        && datum.unread().isEmpty()
                ? new Fate(Treatment.NO_EFFECT, "It is at its default, or sets no limit.")
                : fate;
    }
}
