package org.tieline.io.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.io.ModelDraft;
import org.tieline.model.core.Series;
import org.tieline.model.meta.BadValueException;
import org.tieline.model.meta.Field;
import org.tieline.model.meta.FieldText;
import org.tieline.model.meta.Metamodel;
import org.tieline.series.table.Headings;
import org.tieline.series.table.TableReader;

/** Puts the cells of tables into a model. References wait until every table is read, so tables may be in any order. */
final class CellValues {
    private static final Set<String> RATIOS = Set.of("share", "factor", "pu");
    private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}|EUR|USD|GBP");
    private static final Map<String, String> SYMBOLS = Map.of("EUR", "€", "USD", "$", "GBP", "£");

    private final ModelDraft draft;
    private final List<Consumer<References>> waiting = new ArrayList<>();
    private final Set<String> currencies = new TreeSet<>();
    private Map<String, Series> seriesById = Map.of();

    CellValues(ModelDraft draft) {
        this.draft = draft;
    }

    /** Call it once the model has all its series. */
    void indexSeries() {
        seriesById = draft.model().getSeries().stream()
                .collect(Collectors.toMap(Metamodel::idOf, it -> it, (first, second) -> first, LinkedHashMap::new));
    }

    /** The cell is not empty. */
    void set(EObject object, ValueColumn column, TableReader table, int index, Supplier<Place> place) {
        String text = table.text(index);
        EStructuralFeature feature = column.feature();
        if (feature instanceof EReference reference) {
            Place where = place.get();
            waiting.add(references -> at(() -> where, () -> link(object, reference, text, references)));
        } else if (feature.isMany()) {
            at(
                    place,
                    () -> object.eSet(
                            feature,
                            ValueColumn.items(text).stream()
                                    .map(it -> FieldText.parse((EDataType) feature.getEType(), it))
                                    .toList()));
        } else if (column.isNumber()) {
            at(place, () -> setNumber(object, column, table, index));
        } else {
            String word = feature.getEType().getName().startsWith("EBoolean")
                    ? truth(text)
                    : ValueColumn.unquoteIfEmpty(text);
            at(place, () -> object.eSet(feature, FieldText.parse((EDataType) feature.getEType(), word)));
        }
    }

    private static String truth(String text) {
        return text.matches("(?i)y|on|x|ja|wahr|vrai")
                ? "true"
                : text.matches("(?i)n|off|nein|falsch|faux") ? "false" : text;
    }

    private void setNumber(EObject object, ValueColumn column, TableReader table, int index) {
        String text = table.text(index);
        Optional<EReference> seriesFeature = Optional.ofNullable(column.field()).flatMap(Field::seriesFeature);
        double number =
                seriesFeature.isPresent() && seriesById.containsKey(text) ? Double.NaN : table.numberOrNaN(index);
        if (Double.isNaN(number) && seriesFeature.isPresent()) {
            String id = Headings.match(text, seriesById.keySet())
                    .orElseThrow(() -> new BadValueException(Wording.quote(text) + " is neither a number nor a series. "
                            + (seriesById.isEmpty()
                                    ? "Write a number as 1234.5, or add the series."
                                    : Wording.suggest(text, seriesById.keySet()))));
            object.eSet(seriesFeature.get(), seriesById.get(id));
            return;
        }
        if (Double.isNaN(number)) {
            throw new BadValueException(
                    Wording.quote(text) + " is not a number. Write it as 1234.5, or empty the cell for the default.");
        }
        if (text.contains("%") && !RATIOS.contains(column.unit())) {
            throw new BadValueException(Wording.quote(text) + " is a percentage, but this column is in " + column.unit()
                    + ". Write the amount itself.");
        }
        Matcher currency = CURRENCY.matcher(text);
        if (currency.find()) {
            currencies.add(SYMBOLS.getOrDefault(currency.group(), currency.group()));
        }
        object.eSet(
                column.feature(), FieldText.parse((EDataType) column.feature().getEType(), Numbers.exact(number)));
    }

    private static void link(EObject object, EReference reference, String text, References references) {
        EClass type = reference.getEReferenceType();
        object.eSet(
                reference,
                reference.isMany()
                        ? ValueColumn.items(text).stream()
                                .map(it -> references.resolve(object, type, it))
                                .distinct()
                                .toList()
                        : references.resolve(object, type, ValueColumn.unquoteIfEmpty(text)));
    }

    private static void at(Supplier<Place> place, Runnable action) {
        try {
            action.run();
        } catch (BadValueException e) {
            throw new InputException(place.get(), String.valueOf(e.getMessage()));
        }
    }

    void finish() {
        References references = new References(draft.model());
        waiting.forEach(it -> it.accept(references));
        String own = String.valueOf(draft.model().getCurrency());
        if (currencies.size() > 1
                || currencies.stream()
                        .anyMatch(it -> !SYMBOLS.getOrDefault(own, own).contains(it))) {
            draft.note("Amounts are marked " + Wording.list(currencies) + ", but the model's currency is "
                    + Wording.quote(own) + ". Nothing was converted. Set currency in the table 'model'.");
        }
    }
}
