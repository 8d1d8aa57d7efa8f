package org.relnavbench.app.truth;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.bodies.CelestialBodies;
import org.orekit.data.CompositeDataContext;
import org.orekit.data.DataContext;
import org.orekit.data.DataSource;
import org.orekit.errors.OrekitException;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.oem.OemMetadata;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.orekit.files.sp3.SP3;
import org.orekit.files.sp3.SP3Coordinate;
import org.orekit.files.sp3.SP3Ephemeris;
import org.orekit.files.sp3.SP3Parser;
import org.orekit.files.sp3.SP3Segment;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.utils.CartesianDerivativesFilter;
import org.orekit.utils.Constants;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.relnavbench.app.input.BadInputException;
import org.relnavbench.app.input.Spelling;
import org.relnavbench.app.input.TextFile;

/** CCSDS OEM and SP3, through Orekit's parsers. */
final class OrekitFormats {
    /** Orekit holds all of a file at once, at several times its size. */
    private static final long LARGEST_FILE_BYTES = 96L << 20;

    private OrekitFormats() {}

    static void readOem(OpenPoints open, Rows rows) {
        List<OemSegment> segments = parse(
                        open,
                        "OEM",
                        source -> new ParserBuilder(context())
                                .withMu(Constants.WGS84_EARTH_MU)
                                .buildOemParser()
                                .parseMessage(source))
                .getSegments();
        String vehicle = open.vehicle(segments.stream()
                .map(segment -> segment.getMetadata().getObjectName())
                .distinct()
                .toList());
        for (OemSegment segment : segments) {
            OemMetadata about = segment.getMetadata();
            if (!about.getObjectName().equals(vehicle)) {
                continue;
            }
            if (!Spelling.normal(about.getCenter().getName()).equals("earth")) {
                throw open.error("its centre is " + about.getCenter().getName() + ", not the Earth");
            }
            open.scale(scale(open, about.getTimeSystem().name()));
            Axes axes = open.axesNamed(about.getReferenceFrame().getName());
            try {
                rows.split(Scale.of(segment.getStart()), Scale.of(segment.getStop()));
            } catch (IllegalArgumentException e) {
                throw open.error("START_TIME or STOP_TIME: " + e.getMessage());
            }
            for (TimeStampedPVCoordinates state : segment.getCoordinates()) {
                add(open, rows, axes, state, state.getVelocity());
            }
        }
    }

    private static Scale scale(OpenPoints open, String name) {
        return Arrays.stream(Scale.values())
                .filter(scale -> scale.name().equals(name))
                .findFirst()
                .orElseThrow(
                        () -> open.error("the time system " + name + " is not read; use GPS, UTC, TAI, TT or TDB"));
    }

    static void readSp3(OpenPoints open, Rows rows) {
        SP3 file = parse(
                open,
                "SP3",
                source -> new SP3Parser(Constants.WGS84_EARTH_MU, 7, name -> Frame.getRoot(), Scale.OREKIT)
                        .parse(source));
        SP3Ephemeris ephemeris = file.getEphemeris(open.vehicle(file.getHeader().getSatIds()));
        // The format is Earth-fixed, but some programs write inertial orbits in it.
        Axes named = Axes.named(file.getHeader().getCoordinateSystem());
        Axes axes = open.axes(named == null ? Axes.ECEF : named);
        boolean hasVelocities = file.getHeader().getFilter() != CartesianDerivativesFilter.USE_P;
        for (SP3Segment segment : ephemeris.getSegments()) {
            rows.split();
            for (SP3Coordinate state : segment.getCoordinates()) {
                if (state.hasOrbitManeuverEvent()) {
                    rows.split();
                }
                // Zeros stand for a value that is not known.
                boolean hasVelocity = hasVelocities && state.getVelocity().getNorm() > 0;
                add(open, rows, axes, state, hasVelocity ? state.getVelocity() : null);
            }
        }
    }

    private static void add(
            OpenPoints open, Rows rows, Axes axes, TimeStampedPVCoordinates state, @Nullable Vector3D velocity) {
        try {
            rows.add(Scale.of(state.getDate()), axes, state.getPosition(), velocity);
        } catch (IllegalArgumentException e) {
            throw open.error(
                    "the row of " + state.getDate().toString(Scale.OREKIT.getGPS()) + " GPS time: " + e.getMessage());
        }
    }

    private static <T> T parse(OpenPoints open, String format, Function<DataSource, T> parser) {
        Path file = open.file();
        try {
            return parser.apply(new DataSource(String.valueOf(file.getFileName()), (DataSource.ReaderOpener)
                    () -> TextFile.open(file, LARGEST_FILE_BYTES)));
        } catch (OrekitException e) {
            throw open.error("not a valid " + format + " file: " + e.getMessage(Locale.ENGLISH));
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            // The parsers let the JDK's own exceptions through for lines that are cut short or out of place.
            throw open.error("not a valid " + format + " file: a line is damaged, missing or out of place ("
                    + e.getMessage() + ")");
        }
    }

    /** Real leap seconds, and no planetary files: only the name of an OEM's centre is needed. */
    static DataContext context() {
        CelestialBodies none = (CelestialBodies) Proxy.newProxyInstance(
                CelestialBodies.class.getClassLoader(),
                new Class<?>[] {CelestialBodies.class},
                (bodies, method, arguments) -> null);
        return new CompositeDataContext(Scale.OREKIT, Frames.of(Scale.OREKIT, () -> null), none, null, null);
    }
}
