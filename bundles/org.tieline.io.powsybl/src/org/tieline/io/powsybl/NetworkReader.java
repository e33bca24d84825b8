package org.tieline.io.powsybl;

import com.powsybl.cgmes.conversion.CgmesImport;
import com.powsybl.commons.datasource.ReadOnlyMemDataSource;
import com.powsybl.commons.report.ReportNode;
import com.powsybl.ieeecdf.converter.IeeeCdfImporter;
import com.powsybl.iidm.network.Importer;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.NetworkFactory;
import com.powsybl.iidm.serde.JsonImporter;
import com.powsybl.iidm.serde.XMLImporter;
import com.powsybl.ucte.converter.UcteImporter;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.io.ModelDraft;

/** Has PowSyBl read a network, and converts it. */
final class NetworkReader {
    private static final int LONGEST_REASON = 300;
    private static final int MOST_WARNINGS = 5;

    private NetworkReader() {}

    static void read(Path input, NetworkFormat format, ModelDraft draft) {
        ReadOnlyMemDataSource source = new ReadOnlyMemDataSource(NetworkFiles.BASE_NAME);
        NetworkFiles.load(input, format, draft).forEach(source::putData);
        // PowSyBl and RDF4J find their parts through the context class loader, which in OSGi sees none of them.
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(Network.class.getClassLoader());
        try {
            ReportNode report = ReportNode.newRootReportNode()
                    .withAllResourceBundlesFromClasspath()
                    .withMessageTemplate("import")
                    .build();
            Network network = parse(source, format, report, Place.of(input));
            new NetworkConverter(network, draft, Place.of(input)).convert();
            List<String> warnings = warnings(report).distinct().toList();
            if (!warnings.isEmpty()) {
                draft.note("PowSyBl gave " + Wording.count(warnings.size(), "warning") + ": "
                        + warnings.stream().limit(MOST_WARNINGS).collect(Collectors.joining("; "))
                        + (warnings.size() > MOST_WARNINGS ? "; and more." : "."));
            }

        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private static Network parse(ReadOnlyMemDataSource source, NetworkFormat format, ReportNode report, Place place) {
        Importer importer = switch (format) {
            case CGMES -> new CgmesImport();
            case UCTE -> new UcteImporter();
            case IEEE_CDF -> new IeeeCdfImporter();
            case XIIDM -> new XMLImporter();
            case JIIDM -> new JsonImporter();
        };
        String reason = "";
        try {
            if (importer.exists(source)) {
                return importer.importData(source, NetworkFactory.findDefault(), new Properties(), report);
            }
        } catch (RuntimeException e) {
            // PowSyBl has no one exception for a faulty file.
            Throwable cause =
                    e.getCause() != null && String.valueOf(e.getMessage()).startsWith("java") ? e.getCause() : e;
            boolean telling = !(cause instanceof IndexOutOfBoundsException)
                    && !String.valueOf(cause.getMessage()).matches("(?s).*(null|Exception).*");
            reason = telling ? " PowSyBl says: " + brief(String.valueOf(cause.getMessage())) + "." : "";
        }
        throw new InputException(
                place, "This cannot be read as " + format.title() + "." + reason + " " + format.remedy());
    }

    private static Stream<String> warnings(ReportNode node) {
        boolean serious = node.getValue("reportSeverity")
                .map(it -> String.valueOf(it.getValue()))
                .filter(it -> it.equals("WARN") || it.equals("ERROR"))
                .isPresent();
        return Stream.concat(
                serious ? Stream.of(brief(node.getMessage())) : Stream.empty(),
                node.getChildren().stream().flatMap(NetworkReader::warnings));
    }

    private static String brief(String message) {
        String line = message.lines()
                .findFirst()
                .orElse("")
                .replaceAll("\\p{Cntrl}", " ")
                .replaceFirst("[. ]+$", "");
        return line.length() > LONGEST_REASON ? line.substring(0, LONGEST_REASON) + "..." : line;
    }
}
