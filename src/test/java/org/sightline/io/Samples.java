package org.sightline.io;

import java.util.Map;

/** Small files of each format that use much of it. */
public final class Samples {
    public static final String OBJ = """
            # A roof over a notched floor
            o W\u00fcrfel
            v 0 0 0
            v 3.0 0 0
            v 3.0 3.0 0
            v 1.5 0.8 0
            v 0 3.0 0
            v 0 0 1000.0
            vt 0 0
            vt 1 0.25
            vn 0 0 1
            f 1/1/1 2/2/1 3/1/1 4/2/1 5/1/1
            f 1//1 2//1 6//1
            """;

    public static final String STL = """
            solid part
             facet normal 0 0 1
              outer loop
               vertex 0 0 0
               vertex 1.5 0 0
               vertex 0 0.8 0
              endloop
             endfacet
            endsolid part
            """;

    public static final String PLY = """
            ply
            format ascii 1.0
            comment a square
            element vertex 4
            property float x
            property float y
            property float z
            property uchar red
            property uchar green
            property uchar blue
            element face 1
            property list uchar int vertex_indices
            end_header
            0 0 0 255 0 0
            1.5 0 0 0 255 0
            1.5 0.8 0 0 0 255
            0 0.8 0 1 1 1
            4 0 1 2 3
            """;

    public static final String THREE_MF = """
            <model unit="centimeter" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02"
                xmlns:m="http://schemas.microsoft.com/3dmanufacturing/material/2015/02"
                xmlns:p="http://schemas.microsoft.com/3dmanufacturing/production/2015/06" requiredextensions="p">
             <resources>
              <basematerials id="1"><base name="Blue" displaycolor="#0000FF"/></basematerials>
              <m:colorgroup id="2"><m:color color="#FF0000FF"/><m:color color="#00FF00"/></m:colorgroup>
              <m:texture2d id="5" path="/3D/Red%20pixel.png"/>
              <m:texture2dgroup id="6" texid="5"><m:tex2coord u="0.5" v="0.25"/></m:texture2dgroup>
              <object id="3" name="Tile" pid="1" pindex="0"><mesh>
               <vertices><vertex x="0" y="0" z="0"/><vertex x="100" y="0" z="0"/><vertex x="0" y="0" z="200"/></vertices>
               <triangles>
                <triangle v1="0" v2="1" v3="2"/>
                <triangle v1="0" v2="2" v3="1" pid="2" p1="0" p2="1"/>
                <triangle v1="1" v2="2" v3="0" pid="6" p1="0"/>
               </triangles>
              </mesh></object>
              <object id="4" name="Pair"><components>
               <component objectid="3"/><component objectid="3" transform="1 0 0 0 1 0 0 0 1 0 300 0"/>
              </components></object>
             </resources>
             <build><item objectid="4"/></build>
            </model>
            """;

    /** The four corners of a unit square in strip order, as floats. */
    private static final String SQUARE = "AAAAAAAAAAAAAAAAAACAPwAAAAAAAAAAAAAAAAAAgD8AAAAAAACAPwAAgD8AAAAA";

    public static final String GLTF = """
            {"asset": {"version": "2.0"},
             "scenes": [{"nodes": [0]}],
             "nodes": [{"name": "Caf\u00e9", "translation": [5000000.125, 0, 0], "rotation": [0, 0, 0, 2], "children": [1]},
                       {"mesh": 0}],
             "meshes": [{"name": "Square", "primitives": [{"mode": 5, "attributes": {"POSITION": 0}}]}],
             "accessors": [{"bufferView": 0, "componentType": 5126, "type": "VEC3", "count": 4}],
             "bufferViews": [{"buffer": 0, "byteLength": 48}],
             "buffers": [{"byteLength": 48, "uri": "data:application/octet-stream;base64,""" + SQUARE + "\"}]}";

    private Samples() {}

    /** The text sample for an extension. */
    public static String text(String extension) {
        return Map.of("obj", OBJ, "stl", STL, "ply", PLY, "gltf", GLTF).get(extension);
    }
}
