package org.tieline.io.psse;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Where each version of RAW has its sections and fields. Fields after the last that matters are left off. */
record RawLayout(int version) {

    List<String> sections() {
        String first = version < 31 ? "bus load generator acline" : "bus load fixshunt generator acline";
        String middle = version < 34 ? " transformer area twotermdc vscdc" : " sysswd transformer area twotermdc vscdc";
        String late = " impcor ntermdc msline zone iatrans owner facts";
        return List.of(
                (first + middle + (version < 31 ? " swshunt" + late : late + " swshunt gne indmach sub")).split(" "));
    }

    /** The names of the fields in each line of a record. A two-winding transformer lacks the last line. */
    List<String> lines(String section) {
        return switch (section) {
            case "transformer" ->
                List.of(
                        "ibus jbus kbus ckt cw cz cm mag1 mag2 nmet name stat o1 f1 o2 f2 o3 f3 o4 f4 vecgrp zcod",
                        "r1_2 x1_2 sbase1_2 r2_3 x2_3 sbase2_3 r3_1 x3_1 sbase3_1",
                        winding(1),
                        winding(2),
                        winding(3));
            case "twotermdc" -> List.of("name mdc rdc setvl vschd", "ipr", "ipi");
            case "vscdc" -> List.of("name mdc", converter(1), converter(2));
            default -> List.of(injection(section));
        };
    }

    private String injection(String section) {
        return switch (section) {
            case "bus" -> version < 31 ? "ibus name baskv ide gl bl area" : "ibus name baskv ide area";
            case "load" -> "ibus loadid stat area zone pl ql ip iq yp yq owner scale intrpt dgenp dgenq dgenm";
            case "fixshunt" -> "ibus shntid stat gl";
            case "generator" ->
                "ibus machid pg qg qt qb vs ireg " + (version < 35 ? "" : "nreg ")
                        + "mbase zr zx rt xt gtap stat rmpct pt pb";
            case "indmach" -> "ibus imid stat sc dc area zone owner tc bc mbase ratekv pcode pset";
            default -> other(section);
        };
    }

    private String other(String section) {
        return switch (section) {
            case "acline" ->
                "ibus jbus ckt rpu xpu bpu " + (version < 34 ? "" : "name ") + rates("") + " gi bi gj bj stat";
            case "sysswd" -> "ibus jbus ckt xpu " + rates("") + " stat nstat met stype name";
            case "area" -> "iarea isw pdes ptol arname";
            case "ntermdc" -> "name nconv ndcbs ndcln mdc vconv vcmod vconvn";
            case "msline" -> "ibus jbus mslid";
            case "iatrans" -> "arfrom arto trid ptran";
            case "facts" ->
                "name ibus jbus mode pdes qdes vset shmx trmx vtmn vtmx vsmx imx linx rmpct owner set1 set2";
            default -> "name";
        };
    }

    private String rates(String prefix) {
        return IntStream.rangeClosed(1, version < 34 ? 3 : 12)
                .mapToObj(it -> prefix + "rate" + it)
                .collect(Collectors.joining(" "));
    }

    private String winding(int number) {
        return ("windv# nomv# ang# " + rates("wdg#") + " cod# cont# " + (version < 35 ? "" : "node# ")
                        + "rma# rmi# vma# vmi# ntp# tab#")
                .replace("#", Integer.toString(number));
    }

    private static String converter(int number) {
        return "ibus# type# mode# dcset# acset# aloss# bloss# minloss# smax# imax#"
                .replace("#", Integer.toString(number));
    }
}
