package org.sightline.io.collada;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.sightline.io.common.Encodings;
import org.sightline.io.common.Job;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Prepares a COLLADA file for Assimp. Only one with morphs, skins or sampler modes pays for being parsed twice. */
public final class ColladaRewrite {
    private static final List<ByteBuffer> SIGNS = Stream.of("<morph", "<skin", "<wrap_", "<magfilter")
            .map(StandardCharsets.US_ASCII::encode)
            .toList();
    private static final String LIMITS = "http://www.oracle.com/xml/jaxp/properties/";

    private ColladaRewrite() {}

    /** The bytes to give to Assimp, in a direct buffer if the file's are. */
    public static ByteBuffer of(ByteBuffer file, Job job) throws IOException {
        if (Encodings.wide(file) == null && !hasSign(file)) {
            return file;
        }
        try {
            // Decoded by our own rules, since many files are not in the encoding that they declare.
            Dom dom = new Dom(parse(Encodings.decode(file.slice()).stripLeading()));
            Morphs.apply(dom, job);
            Joints.link(dom);
            Samplers.restate(dom);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(dom.root()), new StreamResult(out));
            return ByteBuffer.allocateDirect(out.size()).put(0, out.toByteArray());
        } catch (SAXException | TransformerException e) {
            // Assimp's parser is more forgiving, and may yet read the rest.
            job.warn("morph weights and texture wrapping were left out, as the XML is malformed or has a DOCTYPE");
            return file;
        }
    }

    static Element parse(String xml) throws IOException, SAXException {
        InputSource source = new InputSource(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)));
        source.setEncoding("UTF-8");
        try {
            return parser().parse(source).getDocumentElement();
        } catch (ParserConfigurationException e) {
            throw new IOException("the XML could not be processed (" + e.getMessage() + ")", e);
        }
    }

    private static boolean hasSign(ByteBuffer file) {
        for (int at = 0; at < file.limit(); at++) {
            if (file.get(at) == '<') {
                for (ByteBuffer sign : SIGNS) {
                    if (sign.limit() <= file.limit() - at
                            && file.slice(at, sign.limit()).equals(sign)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Without a DTD nothing is fetched or expanded, so the limits that newer Javas set on that can go. */
    private static DocumentBuilder parser() throws ParserConfigurationException {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        for (String limit : List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
            factory.setAttribute(LIMITS + limit, "0");
        }
        DocumentBuilder parser = factory.newDocumentBuilder();
        parser.setErrorHandler(new DefaultHandler());
        return parser;
    }
}
