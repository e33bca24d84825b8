package org.tieline.retail.urdb;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.io.JsonNode;

/** The fields of a JSON object in any case of letters. It remembers which were asked for, so that none goes unnamed. */
final class UrdbFields {
    private final JsonNode object;
    private final Map<String, String> spellings = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();

    UrdbFields(JsonNode object) {
        this.object = object;
        for (String key : object.keys()) {
            if (spellings.put(apiName(key), key) != null) {
                throw new InputException(
                        object.get(key).place(), "This field is there twice, in two spellings. Remove one.");
            }
        }
    }

    /** The bulk download shortens two words that the API spells out. */
    private static String apiName(String key) {
        return key.strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("strux$", "structure")
                .replaceFirst("sched$", "schedule");
    }

    /** The tiers of a period. The bulk download wraps them in an object, such as energyRateTiers. */
    static List<JsonNode> tiers(JsonNode period) {
        return (period.value().isJsonObject() && period.keys().size() == 1
                        ? period.get(period.keys().iterator().next())
                        : period)
                .items();
    }

    Place place() {
        return object.place();
    }

    /**
     * A field that holds something.
     *
     * @param names in small letters; the versions of the database have several for one field
     */
    Optional<JsonNode> find(String... names) {
        used.addAll(List.of(names));
        List<JsonNode> found = Stream.of(names)
                .filter(spellings::containsKey)
                .map(name -> object.get(spellings.getOrDefault(name, name)))
                .filter(it -> !it.value().isJsonNull()
                        && !Set.of("\"\"", "[]").contains(it.value().toString()))
                .toList();
        if (found.stream().map(JsonNode::value).distinct().count() > 1) {
            throw new InputException(
                    found.get(1).place(), "It contradicts " + found.get(0).path() + ". Remove one.");
        }
        return found.stream().findFirst();
    }

    JsonNode require(String name, String neededBy) {
        return find(name)
                .orElseThrow(() -> new InputException(
                        place(), "It has no " + Wording.quote(name) + ", which " + neededBy + " needs. Add it."));
    }

    /** 0 if it is not there. */
    double number(String... names) {
        return find(names).map(JsonNode::number).orElse(0.0);
    }

    String text(String... names) {
        return find(names).map(UrdbFields::text).orElse("");
    }

    static String text(JsonNode node) {
        if (!(node.value() instanceof JsonPrimitive primitive)) {
            throw new InputException(node.place(), "This is not a text. Write one in quotes.");
        }
        return primitive.getAsString().replaceAll("[\\p{Cc}\\h]+", " ").strip();
    }

    /** The fields, as the file spells them, that nobody has asked for and that hold more than zeros. */
    List<String> unused(Predicate<String> harmless) {
        return spellings.entrySet().stream()
                .filter(it -> !used.contains(it.getKey()) && !harmless.test(it.getKey()))
                .map(Map.Entry::getValue)
                .filter(key -> !isNil(object.get(key).value()))
                .toList();
    }

    private static boolean isNil(JsonElement value) {
        if (value instanceof JsonArray array) {
            return array.asList().stream().allMatch(UrdbFields::isNil);
        }
        if (value instanceof JsonObject members) {
            return members.asMap().values().stream().allMatch(UrdbFields::isNil);
        }
        return value.isJsonNull()
                || value.getAsString().isBlank()
                || Numbers.parse(value.getAsString()).orElse(1) == 0;
    }
}
