package org.tieline.io;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.series.table.TextEncoding;

/** A value in a JSON file that knows its path, so that every fault can name it. */
public record JsonNode(JsonElement value, Place file, String path) {
    public static JsonNode read(Path file, Consumer<String> notes) {
        String text = TextEncoding.decode(file, notes);
        try {
            JsonElement root = JsonParser.parseString(text);
            if (root.isJsonObject()) {
                requireUniqueKeys(text, Place.of(file));
            }
            return new JsonNode(root, Place.of(file), "");
        } catch (JsonParseException | IOException e) {
            Matcher line = Pattern.compile("line (\\d{1,9})").matcher(String.valueOf(e.getMessage()));
            throw new InputException(
                    Place.of(file).atLine(line.find() ? Long.parseLong(line.group(1)) : 0),
                    "This is not well-formed JSON. Repair it, or get it again if it is cut short.");
        }
    }

    /** The parser keeps only the last of two equal keys, which would drop a generator without a word. */
    private static void requireUniqueKeys(String text, Place file) throws IOException {
        try (JsonReader reader = new JsonReader(new StringReader(text))) {
            reader.setStrictness(Strictness.LENIENT);
            Deque<Set<String>> keys = new ArrayDeque<>();
            do {
                switch (reader.peek()) {
                    case BEGIN_OBJECT -> {
                        reader.beginObject();
                        keys.push(new HashSet<>());
                    }
                    case END_OBJECT -> {
                        reader.endObject();
                        keys.pop();
                    }
                    case BEGIN_ARRAY -> reader.beginArray();
                    case END_ARRAY -> reader.endArray();
                    case NAME -> {
                        String key = reader.nextName();
                        if (!keys.element().add(key)) {
                            throw new InputException(
                                    file.in(reader.getPath().substring("$.".length())),
                                    "The name " + Wording.quote(key) + " is there twice. Rename or remove one.");
                        }
                    }
                    default -> reader.skipValue();
                }
            } while (!keys.isEmpty());
        }
    }

    public Place place() {
        return path.isEmpty() ? file : file.in(path);
    }

    public boolean has(String key) {
        return value instanceof JsonObject object && object.has(key);
    }

    public JsonNode get(String key) {
        if (!has(key)) {
            throw new InputException(place(), "It has no " + Wording.quote(key) + ", which its format needs. Add it.");
        }
        return new JsonNode(value.getAsJsonObject().get(key), file, path.isEmpty() ? key : path + "." + key);
    }

    public Set<String> keys() {
        if (!(value instanceof JsonObject object)) {
            throw new InputException(place(), "This is not an object. Write it in braces.");
        }
        return object.keySet();
    }

    public List<JsonNode> items() {
        if (!(value instanceof JsonArray array) || array.isEmpty()) {
            throw new InputException(place(), "This is not a list with entries. Write them in square brackets.");
        }
        return IntStream.range(0, array.size())
                .mapToObj(index -> new JsonNode(array.get(index), file, path + "[" + index + "]"))
                .toList();
    }

    public double number() {
        OptionalDouble number = value instanceof JsonPrimitive primitive
                ? Numbers.parse(primitive.getAsString())
                : OptionalDouble.empty();
        return number.orElseThrow(() -> new InputException(place(), "This is not a number. Write one."));
    }

    public double number(String key) {
        return get(key).number();
    }
}
