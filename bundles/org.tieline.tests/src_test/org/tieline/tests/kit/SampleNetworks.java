package org.tieline.tests.kit;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small networks in the formats that PowSyBl reads. */
public final class SampleNetworks {
    private SampleNetworks() {}

    public static final String RAW = """
        0, 100.0, 33, 0, 1, 60.0
        three buses
        made up
        1,'ONE',230.0,3,1,1,1,1.0,0.0
        2,'TWO',230.0,1,1,1,1,1.0,0.0
        3,'THREE',115.0,1,1,1,1,1.0,0.0
        0 / end of buses
        3,'1 ',1,1,1,90.0,10.0,0,0,0,0,1,1,0
        0 / end of loads
        0 / end of shunts
        1,'1 ',90.0,0,50,-50,1.0,0,100,0,1,0,0,1,1,100,250.0,20.0,1,1.0
        0 / end of generators
        1,2,'1 ',0.01,0.1,0,120.0,0,0,0,0,0,0,1,1,0,1,1.0
        1,2,'2 ',0.01,0.2,0,0,0,0,0,0,0,0,1,1,0,1,1.0
        1,2,'3 ',0.01,0.2,0,0,0,0,0,0,0,0,0,1,0,1,1.0
        0 / end of branches
        2,3,0,'1 ',1,1,1,0,0,2,'T',1,1,1.0
        0,0.05,100
        1.05,0,10.0,200.0,0,0,0,0,1.1,0.9,1.1,0.9,33,0,0,0,0
        1.0,0
        0 / end of transformers
        Q
        """;

    public static final String UCTE = """
        ##C 2007.05.01
        ##N
        ##ZFR
        FAAAA111              0 2 400.00 0.00000 0.00000 -300.00 0.00000 0.00000 -500.00 9000.00 -9000.0
        ##ZBE
        BBBBB111              0 0        300.000 0.00000 0.00000 0.00000
        ##L
        FAAAA111 BBBBB111 1 0 1.0000 16.000 0.000000   1000
        FAAAA111 BBBBB111 2 0 1.0000 32.000 0.000000    500
        """;

    public static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    public static byte[] resource(String name) throws IOException {
        try (InputStream in = SampleNetworks.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }
}
