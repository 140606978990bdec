package abscissa.io.document;

import abscissa.numerics.Refusal;
import abscissa.study.Studies;
import abscissa.study.setup.Setup;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A setup as the JSON text of a document. Keys that it does not know are skipped, so a format can grow. */
public final class SceneJson {
    /** The format that is written, and the newest that is read. */
    public static final int FORMAT = 1;

    private static final String MARK = "abscissa";
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build()
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

    private SceneJson() {}

    public static String textOf(Setup setup) {
        StringWriter text = new StringWriter();
        Separators separators =
                Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.setPrettyPrinter(
                    new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            json.writeStartObject();
            json.writeNumberField(MARK, FORMAT);
            json.writeStringField("study", setup.study());
            json.writeObjectFieldStart("options");
            for (Map.Entry<String, List<String>> option : setup.options().entrySet()) {
                json.writeFieldName(option.getKey());
                List<String> texts = option.getValue();
                if (texts.size() == 1) {
                    json.writeString(texts.get(0));
                } else {
                    json.writeArray(texts.toArray(new String[0]), 0, texts.size());
                }
            }
            json.writeEndObject();
            json.writeEndObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text + "\n";
    }

    /**
     * The setup in a text, checked against the studies that there are.
     *
     * @param name what a refusal calls the text
     */
    public static Setup parse(String text, String name) {
        try {
            checkFormat(text, name);
            Setup typed = read(text, name);
            return checked(typed, name);
        } catch (JsonProcessingException wrong) {
            String place = wrong.getLocation() == null
                    ? ""
                    : " at line " + wrong.getLocation().getLineNr();
            throw damaged(name, "its JSON is broken" + place);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** A pass of its own, because the rest of a newer document may have any shape. */
    private static void checkFormat(String text, String name) throws IOException {
        try (JsonParser json = JSON.createParser(text)) {
            boolean isObject = text.stripLeading().matches("(?s)[{/].*") && json.nextToken() == JsonToken.START_OBJECT;
            while (isObject && json.nextToken() == JsonToken.FIELD_NAME) {
                json.nextToken();
                if (!json.currentName().equals(MARK)) {
                    json.skipChildren();
                } else if (!json.getText().matches("[1-9]\\d{0,8}(\\.0)?")) {
                    throw damaged(name, "its format is not a whole number from 1");
                } else if (Double.parseDouble(json.getText()) > FORMAT) {
                    throw new Refusal(name + " is of format " + json.getText() + ", from a newer Abscissa. This version"
                            + " reads formats up to " + FORMAT + ".");
                } else {
                    return;
                }
            }
        }
        throw new Refusal(name + " is not an Abscissa document" + (text.isBlank() ? ": it is empty." : "."));
    }

    private static Setup read(String text, String name) throws IOException {
        String study = "";
        Map<String, List<String>> options = new LinkedHashMap<>();
        try (JsonParser json = JSON.createParser(text)) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String key = json.currentName();
                JsonToken value = json.nextToken();
                if (key.equals("study")) {
                    study = scalar(json, name);
                } else if (key.equals("options") && value == JsonToken.START_OBJECT) {
                    while (json.nextToken() == JsonToken.FIELD_NAME) {
                        options.put(json.currentName(), texts(json, name));
                    }
                } else if (key.equals("options")) {
                    throw damaged(name, "its options are not an object");
                } else {
                    json.skipChildren();
                }
            }
            if (json.nextToken() != null) {
                throw damaged(
                        name,
                        "more follows its end, at line "
                                + json.currentLocation().getLineNr());
            }
        }
        if (study.isEmpty()) {
            throw damaged(name, "it names no study");
        }
        return new Setup(study, options);
    }

    private static List<String> texts(JsonParser json, String name) throws IOException {
        JsonToken first = json.nextToken();
        if (first != JsonToken.START_ARRAY) {
            return first == JsonToken.VALUE_NULL ? List.of() : List.of(scalar(json, name));
        }
        List<String> texts = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            texts.add(scalar(json, name));
        }
        return texts;
    }

    private static String scalar(JsonParser json, String name) throws IOException {
        if (!json.currentToken().isScalarValue() || json.currentToken() == JsonToken.VALUE_NULL) {
            throw damaged(
                    name, "a text is expected at line " + json.currentLocation().getLineNr());
        }
        return json.getText();
    }

    private static Setup checked(Setup typed, String name) {
        try {
            Setup setup = new Setup(Studies.named(typed.study()).name(), typed.options());
            Studies.check(setup);
            return setup;
        } catch (Refusal refusal) {
            throw new Refusal(name + " cannot be opened. " + refusal.getMessage());
        }
    }

    private static Refusal damaged(String name, String reason) {
        return new Refusal(name + " is damaged: " + reason + ".");
    }
}
