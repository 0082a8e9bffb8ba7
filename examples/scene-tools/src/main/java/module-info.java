module example {
    requires javafx.controls;
    requires org.fxyz3d.core;
    requires org.sightline;

    exports example;
}
